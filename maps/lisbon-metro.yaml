# Made by tmap import. Times are averages over these hours, not departures.
#   lisbon-metro.zip: Tuesday 2025-01-07, 07:00-19:00
format: 1
name: Lisbon metro
credit: "Metropolitano de Lisboa (2025), CC0"
waits: shared
origin: {lat: 38.742, lon: -9.149}
walking:
  radius: 300
  longest: 800
  speed: 4.8
  detour: 1.3
stops:
- {id: AM, name: Alameda, x: 1293, y: -528, platforms: [AM1, AM2, AM3, AM4]}
- {id: AF, name: Alfornelos, x: -4832, y: 2070}
- {id: AH, name: Alto dos Moinhos, x: -2684, y: 843}
- {id: AL, name: Alvalade, x: 444, y: 1274}
- {id: AS, name: Amadora Este, x: -6086, y: 1821}
- {id: AX, name: Ameixoeira, x: -953, y: 4215}
- {id: AN, name: Anjos, x: 1212, y: -1711}
- {id: AE, name: Areeiro, x: 1318, y: 67}
- {id: AR, name: Arroios, x: 1262, y: -948}
- {id: AV, name: Avenida, x: 276, y: -2433}
- {id: BC, name: Baixa / Chiado, x: 859, y: -3484, platforms: [BC1, BC2, BC3, BC4]}
- {id: BV, name: Bela Vista, x: 2641, y: 638}
- {id: CR, name: Cabo Ruivo, x: 3895, y: 2357}
- {id: CS, name: Cais do Sodré, x: 344, y: -3986}
- {id: CG, name: Campo Grande, x: -775, y: 1988, platforms: [CG1, CG2, CG3, CG4]}
- {id: CP, name: Campo Pequeno, x: 170, y: -64}
- {id: CA, name: Carnide, x: -3800, y: 1925}
- {id: CH, name: Chelas, x: 3024, y: 1477}
- {id: CU, name: Cidade Universitária, x: -835, y: 1106}
- {id: CM, name: Colégio Militar/Luz, x: -3440, y: 1259}
- {id: EC, name: Entre Campos, x: 38, y: 657}
- {id: IN, name: Intendente, x: 1187, y: -2196}
- {id: JZ, name: Jardim Zoológico, x: -1711, y: 20}
- {id: LA, name: Laranjeiras, x: -2032, y: 726}
- {id: LU, name: Lumiar, x: -928, y: 3427}
- {id: MP, name: Marquês de Pombal, x: -157, y: -1904, platforms: [MP1, MP2, MP3, MP4]}
- {id: MM, name: Martim Moniz, x: 1149, y: -2801}
- {id: OD, name: Odivelas, x: -2100, y: 5697}
- {id: OL, name: Olaias, x: 2197, y: -312}
- {id: OS, name: Olivais, x: 3206, y: 2143}
- {id: OR, name: Oriente, x: 4270, y: 2873}
- {id: PA, name: Parque, x: -111, y: -1365}
- {id: PI, name: Picoas, x: 217, y: -1263}
- {id: PO, name: Pontinha, x: -4157, y: 2268}
- {id: PE, name: Praça de Espanha, x: -820, y: -481}
- {id: QC, name: Quinta das Conchas, x: -560, y: 2790}
- {id: RA, name: Rato, x: -443, y: -2438}
- {id: RE, name: Restauradores, x: 640, y: -2993}
- {id: RM, name: Roma, x: 664, y: 717}
- {id: RO, name: Rossio, x: 871, y: -3131}
- {id: SA, name: Saldanha, x: 297, y: -748, platforms: [SA1, SA2, SA3, SA4]}
- {id: SP, name: Santa Apolónia, x: 2293, y: -3138}
- {id: SS, name: São Sebastião, x: -453, y: -796, platforms: [SS1, SS2, SS3, SS4]}
- {id: SR, name: Senhor Roubado, x: -2007, y: 4865}
- {id: TE, name: Telheiras, x: -1479, y: 2042}
- {id: TP, name: Terreiro do Paço, x: 1357, y: -3869}
- {id: MO, name: Moscavide, x: 4019, y: 3645}
- {id: EN, name: Encarnação, x: 2951, y: 3671}
- {id: AP, name: Aeroporto, x: 1793, y: 2957}
- {id: RB, name: Reboleira, x: -6517, y: 1135}
lines:
- id: Am
  name: Amarela
  mode: metro
  color: "#ffcc00"
  routes:
  - toward: Odivelas
    headway: 6.67
    stops: [RA, MP3, PI, SA, CP, EC, CU, CG1, QC, LU, AX, SR, OD]
    times: [1.08, 1.06, 0.86, 1.01, 1.08, 1.72, 1.79, 1.29, 1.03, 1.07, 2.14, 1.38]
    stands: [0, 0.49, 0.4, 0.51, 0.56, 0.57, 0.44, 0.63, 0.4, 0.37, 0.36, 0.42, 0]
    distances: [690, 743, 546, 696, 733, 1310, 1337, 930, 736, 789, 1640, 980]
  - toward: Rato
    headway: 6.73
    stops: [OD, SR, AX, LU, QC, CG2, CU, EC, CP, SA, PI, MP4, RA]
    times: [1.39, 2.16, 1.08, 1.05, 1.36, 1.75, 1.91, 1.09, 1.05, 0.9, 1.02, 1.09]
    stands: [0, 0.41, 0.35, 0.41, 0.4, 0.68, 0.55, 0.67, 0.53, 0.55, 0.43, 0.49, 0]
    distances: [980, 1640, 789, 736, 930, 1337, 1310, 733, 696, 546, 743, 690]
  - toward: Rato
    headway: 18
    stops: [CG2, CU, EC, CP, SA, PI, MP4, RA]
    times: [1.94, 1.94, 1.15, 1.1, 0.93, 1.09, 1.13]
    stands: [0, 0.42, 0.46, 0.43, 0.49, 0.42, 0.44, 0]
    distances: [1337, 1310, 733, 696, 546, 743, 690]
  - toward: Campo Grande
    headway: 20.57
    stops: [RA, MP3, PI, SA, CP, EC, CU, CG1]
    times: [1.13, 1.1, 0.9, 1.09, 1.14, 1.93, 1.98]
    stands: [0, 0.47, 0.37, 0.46, 0.44, 0.45, 0.4, 0]
    distances: [690, 743, 546, 696, 733, 1310, 1337]
- id: Az
  name: Azul
  mode: metro
  color: "#6699cc"
  routes:
  - toward: Santa Apolónia
    headway: 5.67
    stops: [RB, AS, AF, PO, CA, CM, AH, LA, JZ, PE, SS, PA, MP1, AV, RE, BC1, TP, SP]
    times: [1.36, 1.67, 1.15, 1.15, 1.3, 1.28, 1.11, 1.39, 1.29, 1.12, 0.96, 0.9, 1.05, 0.74, 1, 1.22, 2.04]
    stands: [0, 0.5, 0.38, 0.44, 0.35, 0.42, 0.39, 0.34, 0.57, 0.45, 0.58, 0.42, 0.51, 0.45, 0.43, 0.5, 0.45, 0]
    distances: [937, 1279, 719, 784, 860, 899, 737, 889, 1023, 686, 664, 552, 684, 668, 665, 846, 1315]
  - toward: Reboleira
    headway: 5.71
    stops: [SP, TP, BC2, RE, AV, MP2, PA, SS, PE, JZ, LA, AH, CM, CA, PO, AF, AS, RB]
    times: [2.05, 1.27, 1.04, 0.75, 1.06, 0.92, 0.97, 1.21, 1.3, 1.28, 1.11, 1.36, 1.41, 1.15, 1.07, 1.72, 1.37]
    stands: [0, 0.41, 0.51, 0.45, 0.37, 0.54, 0.37, 0.52, 0.37, 0.48, 0.36, 0.37, 0.43, 0.35, 0.41, 0.36, 0.59, 0]
    distances: [1315, 846, 665, 668, 684, 552, 664, 686, 1023, 889, 737, 899, 860, 784, 719, 1279, 937]
- id: Vd
  name: Verde
  mode: metro
  color: "#00cc99"
  routes:
  - toward: Cais do Sodré
    headway: 5.85
    stops: [TE, CG4, AL, RM, AE, AM2, AR, AN, IN, MM, RO, BC4, CS]
    times: [1.17, 2.48, 1.02, 1.57, 0.97, 0.72, 1, 0.69, 0.96, 0.89, 0.82, 1.34]
    stands: [0, 0.52, 0.4, 0.39, 0.39, 0.63, 0.42, 0.41, 0.38, 0.41, 0.48, 0.62, 0]
    distances: [782, 1770, 625, 1074, 596, 475, 765, 486, 628, 509, 511, 909]
  - toward: Telheiras
    headway: 5.9
    stops: [CS, BC3, RO, MM, IN, AN, AR, AM1, AE, RM, AL, CG3, TE]
    times: [1.35, 0.81, 0.82, 0.98, 0.73, 1.02, 0.77, 0.99, 1.62, 0.93, 2.47, 1.22]
    stands: [0, 0.62, 0.43, 0.38, 0.38, 0.42, 0.42, 0.62, 0.36, 0.37, 0.39, 0.52, 0]
    distances: [909, 511, 509, 628, 486, 765, 475, 596, 1074, 625, 1770, 782]
- id: Vm
  name: Vermelha
  mode: metro
  color: "#ff3366"
  routes:
  - toward: São Sebastião
    headway: 6.67
    stops: [AP, EN, MO, OR, CR, OS, CH, BV, OL, AM4, SA, SS]
    times: [1.93, 1.69, 1.52, 1.29, 1.03, 1.05, 1.25, 1.37, 1.32, 1.49, 1.15]
    stands: [0, 0.42, 0.4, 0.45, 0.42, 0.42, 0.45, 0.45, 0.45, 0.46, 0.45, 0]
    distances: [1380, 1180, 1030, 901, 722, 698, 923, 1049, 930, 1046, 765]
  - toward: Aeroporto
    headway: 6.79
    stops: [SS, SA, AM3, OL, BV, CH, OS, CR, OR, MO, EN, AP]
    times: [1.46, 1.51, 1.32, 1.36, 1.32, 1.09, 1.03, 1.28, 1.51, 1.71, 1.96]
    stands: [0, 0.45, 0.45, 0.43, 0.4, 0.4, 0.4, 0.4, 0.45, 0.4, 0.4, 0]
    distances: [765, 1046, 930, 1049, 923, 698, 722, 901, 1030, 1180, 1380]
changes:
- {from: CG1, to: CG2, time: 0.16667}
- {from: CG1, to: CG3, time: 1.25}
- {from: CG2, to: CG1, time: 0.16667}
- {from: CG2, to: CG4, time: 1.41667}
- {from: CG3, to: CG1, time: 1.25}
- {from: CG3, to: CG4, time: 1.58333}
- {from: CG4, to: CG2, time: 1.41667}
- {from: CG4, to: CG3, time: 1.58333}
- {from: MP1, to: MP2, time: 2.58333}
- {from: MP1, to: MP3, time: 2.25}
- {from: MP2, to: MP1, time: 2.58333}
- {from: MP2, to: MP4, time: 2}
- {from: MP3, to: MP1, time: 2.25}
- {from: MP3, to: MP4, time: 1.91667}
- {from: MP4, to: MP2, time: 2}
- {from: MP4, to: MP3, time: 1.91667}
- {from: BC1, to: BC2, time: 1.5}
- {from: BC1, to: BC3, time: 1.66667}
- {from: BC2, to: BC1, time: 1.5}
- {from: BC2, to: BC4, time: 0.16667}
- {from: BC3, to: BC1, time: 1.66667}
- {from: BC3, to: BC4, time: 2}
- {from: BC4, to: BC2, time: 0.16667}
- {from: BC4, to: BC3, time: 2}
- {from: AM1, to: AM2, time: 2.66667}
- {from: AM1, to: AM3, time: 3}
- {from: AM2, to: AM1, time: 2.66667}
- {from: AM2, to: AM4, time: 3.08333}
- {from: AM3, to: AM1, time: 3}
- {from: AM3, to: AM4, time: 3.5}
- {from: AM4, to: AM2, time: 3.08333}
- {from: AM4, to: AM3, time: 3.5}
