# Made by tmap import. Departures keep to their calendars, and the other times are averages.
#   mexico-city-2022.zip: Tuesday 2022-01-11, 07:00-19:00; timetable from 2022-01-01 to 2022-12-31
format: 1
name: Mexico City
credit: "SEMOVI, Mexico City (2022), CC BY; averaged by tmap"
day: [2022-01-11]
waits: shared
origin: {lat: 19.386, lon: -99.145}
walking:
  radius: 300
  longest: 800
  speed: 4.8
  detour: 1.3
time_zone: America/Mexico_City
feeds:
- name: feed
  day: 2022-01-11
  from: 2022-01-01
  to: 2022-12-31
  ordinary: [2022-01-17, 2022-01-11, 2022-01-12, 2022-01-13, 2022-01-14, 2022-01-15, 2022-01-16]
calendars:
- {id: c1, feed: feed, days: Sun, from: 2022-01-01, to: 2022-12-31}
- {id: c2, feed: feed, days: Sat, from: 2022-01-01, to: 2022-12-31}
- {id: c3, feed: feed, days: Mon-Fri, from: 2022-01-01, to: 2022-12-31}
stops:
- {id: "020L12-TLAHUAC", name: Tláhuac, x: 13720, y: -11117}
- {id: "020L12-TLALTENCO", name: Tlaltenco, x: 12689, y: -10191}
- {id: "020L12-ZAPOTITLAN", name: Zapotitlán, x: 11610, y: -9934}
- {id: "020L12-NOPALERA", name: Nopalera, x: 10385, y: -9567}
- {id: "020L12-OLIVOS", name: Olivos, x: 8967, y: -9082}
- {id: "020L12-TEZONCO", name: Tezonco, x: 8363, y: -8861}
- {id: "020L12-PERIFERICOOTE", name: Periférico Oriente, x: 7394, y: -7605}
- {id: "020L12-CALLE11", name: Calle 11, x: 6202, y: -7287}
- {id: "020L12-LOMASESTRELLA", name: Lomas Estrella, x: 5166, y: -7100}
- {id: "020L12-SANANDRESTO", name: San Andrés Tomatlán, x: 4246, y: -6433}
- {id: "020L12-CULHUACAN", name: Culhuacán, x: 3780, y: -5465}
- {id: "020L12-ATLALILCO", name: Atlalilco, x: 4066, y: -3697}
- {id: "020L12-MEXICALTZINGO", name: Mexicaltzingo, x: 2293, y: -3140}
- {id: "020L12-ERMITA", name: Ermita, x: 353, y: -2911}
- {id: "020L12-EJECENTRAL", name: Eje Central, x: -673, y: -2742}
- {id: "020L12-PARQUEVENADOS", name: Parque de los Venados, x: -1439, y: -1706}
- {id: "020L12-ZAPATA", name: Zapata, x: -2161, y: -1685}
- {id: "020L12-HOSPITAL20", name: Hospital 20 de Noviembre, x: -2715, y: -1556}
- {id: "020L12-INSURGENTESSUR", name: Insurgentes Sur, x: -3488, y: -1384}
- {id: "020L12-MIXCOAC", name: Mixcoac, x: -4377, y: -1145}
- {id: "0200LB-BUENAVISTA", name: Buenavista, x: -771, y: 6693}
- {id: "0200LB-GUERRERO", name: Guerrero, x: -120, y: 6576}
- {id: "0200LB-GARIBALDI", name: Garibaldi/Lagunilla, x: 748, y: 6437}
- {id: "0200LB-LAGUNILLA", name: Lagunilla, x: 1549, y: 6363}
- {id: "0200LB-TEPITO", name: Tepito, x: 2195, y: 6315}
- {id: "0200LB-MORELOS", name: Morelos, x: 2667, y: 5912}
- {id: "0200LB-SANLAZARO", name: San Lázaro, x: 3361, y: 5156}
- {id: "0200LB-RFLORESMAGON", name: Ricardo Flores Magón, x: 4331, y: 5623}
- {id: "0200LB-ROMERORUBIO", name: Romero Rubio, x: 5328, y: 6098}
- {id: "0200LB-OCEANIA", name: Oceanía, x: 6061, y: 6637}
- {id: "0200LB-DPVOOCEANIA", name: Deportivo Oceanía, x: 6888, y: 7229}
- {id: "0200LB-BOSQUEARAGON", name: Bosque de Aragón, x: 7941, y: 8016}
- {id: "0200LB-VILLAARAGON", name: Villa de Aragón, x: 8771, y: 8414}
- {id: "0200LB-NEZAHUALCO", name: Nezahualcóyotl, x: 9481, y: 9662}
- {id: "0200LB-IMPULSORA", name: Impulsora, x: 10074, y: 11092}
- {id: "0200LB-RIOREMEDIOS", name: Río de los Remedios, x: 10301, y: 11641}
- {id: "0200LB-MUZQUIZ", name: Múzquiz, x: 10796, y: 12842}
- {id: "0200LB-ECATEPEC", name: Ecatepec, x: 11426, y: 14359}
- {id: "0200LB-OLIMPICA", name: Olímpica, x: 11712, y: 15050}
- {id: "0200LB-PLAZAARAGON", name: Plaza Aragón, x: 12044, y: 15843}
- {id: "0200LB-CIUDADAZTECA", name: Ciudad Azteca, x: 12324, y: 16514}
- {id: "0200LA-LAPAZ", name: La Paz, x: 19306, y: -3941}
- {id: "0200LA-LOSREYES", name: Los Reyes, x: 17635, y: -2998}
- {id: "0200LA-STAMARTA", name: Santa Marta, x: 15715, y: -2857}
- {id: "0200LA-ACATITLA", name: Acatitla, x: 14614, y: -2366}
- {id: "0200LA-PENONVIEJO", name: Penón Viejo, x: 13421, y: -1411}
- {id: "0200LA-GUELATAO", name: Guelatao, x: 11469, y: -95}
- {id: "0200LA-TEPALCATES", name: Tepalcates, x: 10350, y: 587}
- {id: "0200LA-CANALSANJUAN", name: Canal de San Juan, x: 8977, y: 1419}
- {id: "0200LA-AGRICOLA", name: Agrícola Oriental, x: 7912, y: 2070}
- {id: "0200LA-PANTITLAN", name: Pantitlán, x: 7665, y: 3258}
- {id: "0200L9-PANTITLAN", name: Pantitlán, x: 7635, y: 3264}
- {id: "0200L9-PUEBLA", name: Puebla, x: 6567, y: 2356}
- {id: "0200L9-CIUDADDVA", name: Ciudad Deportiva, x: 5638, y: 2494}
- {id: "0200L9-VELODROMO", name: Velódromo, x: 4389, y: 2506}
- {id: "0200L9-MIXIUHCA", name: Mixiuhca, x: 3360, y: 2487}
- {id: "0200L9-JAMAICA", name: Jamaica, x: 2376, y: 2569}
- {id: "0200L9-CHABACANO", name: Chabacano, x: 1157, y: 2503}
- {id: "0200L9-LAZAROCAR", name: Lázaro Cárdenas, x: 39, y: 2360}
- {id: "0200L9-CENTROMEDICO", name: Centro Médico, x: -1157, y: 2286}
- {id: "0200L9-CHILPANCINGO", name: Chilpancingo, x: -2467, y: 2216}
- {id: "0200L9-PATRIOTISMO", name: Patriotismo, x: -3558, y: 2236}
- {id: "0200L9-TACUBAYA", name: Tacubaya, x: -4485, y: 1719}
- {id: "0200L8-CONST1917", name: Constitución de 1917, x: 8517, y: -4451}
- {id: "0200L8-UAM-I", name: UAM-I, x: 7361, y: -3885}
- {id: "0200L8-CERROESTRELLA", name: Cerro de la Estrella, x: 6228, y: -3330}
- {id: "0200L8-IZTAPALAPA", name: Iztapalapa, x: 5407, y: -3132}
- {id: "0200L8-ATLALILCO", name: Atlalilco, x: 4583, y: -3327}
- {id: "0200L8-ESCUADRON", name: Escuadrón 201, x: 3726, y: -2353}
- {id: "0200L8-ACULCO", name: Aculco, x: 3912, y: -1422}
- {id: "0200L8-APATLACO", name: Apatlaco, x: 3725, y: -767}
- {id: "0200L8-IZTACALCO", name: Iztacalco, x: 3450, y: 255}
- {id: "0200L8-COYUYA", name: Coyuya, x: 3306, y: 1368}
- {id: "0200L8-STAANITA", name: Santa Anita, x: 2553, y: 2015}
- {id: "0200L8-LAVIGA", name: La Viga, x: 1965, y: 2303}
- {id: "0200L8-CHABACANO", name: Chabacano, x: 1180, y: 2692}
- {id: "0200L8-OBRERA", name: Obrera, x: 101, y: 3029}
- {id: "0200L8-DOCTORES", name: Doctores, x: 190, y: 3953}
- {id: "0200L8-SALTOAGUA", name: Salto del Agua, x: 330, y: 4639}
- {id: "0200L8-SANJUANLETRAN", name: San Juan de Letrán, x: 393, y: 5068}
- {id: "0200L8-BELLASARTES", name: Bellas Artes, x: 480, y: 5672}
- {id: "0200L8-GARIBALDI", name: Garibaldi/Lagunilla, x: 629, y: 6449}
- {id: "0200L7-BARRANCA", name: Barranca del Muerto, x: -4642, y: -2724}
- {id: "0200L7-MIXCOAC", name: Mixcoac, x: -4466, y: -1083}
- {id: "0200L7-SANANTONIO", name: San Antonio, x: -4365, y: -185}
- {id: "0200L7-SANPEDROPINOS", name: San Pedro de los Pinos, x: -4281, y: 610}
- {id: "0200L7-TACUBAYA", name: Tacubaya, x: -4379, y: 1800}
- {id: "0200L7-CONSTITUYENTES", name: Constituyentes, x: -4862, y: 2865}
- {id: "0200L7-AUDITORIO", name: Auditorio, x: -4933, y: 4421}
- {id: "0200L7-POLANCO", name: Polanco, x: -4818, y: 5287}
- {id: "0200L7-SANJOAQUIN", name: San Joaquín, x: -4906, y: 6562}
- {id: "0200L7-TACUBA", name: Tacuba, x: -4423, y: 8032}
- {id: "0200L7-REFINERIA", name: Refinería, x: -4774, y: 9281}
- {id: "0200L7-CAMARONES", name: Camarones, x: -4724, y: 10353}
- {id: "0200L7-AQUILESSERD", name: Aquiles Serdán, x: -5281, y: 11635}
- {id: "0200L7-ELROSARIO", name: El Rosario, x: -5782, y: 13203}
- {id: "0200L6-MARTINCARR", name: Martín Carrera, x: 3936, y: 10779}
- {id: "0200L6-LAVILLA", name: La Villa/Basílica, x: 2793, y: 10646}
- {id: "0200L6-DTVO18MARZO", name: Deportivo 18 de Marzo, x: 2066, y: 10839}
- {id: "0200L6-LINDAVISTA", name: Lindavista, x: 1042, y: 11354}
- {id: "0200L6-ITOPETROLEO", name: Instituto del Petróleo, x: -328, y: 11680}
- {id: "0200L6-VALLEJO", name: Vallejo, x: -1154, y: 11548}
- {id: "0200L6-NORTE45", name: Norte 45, x: -1887, y: 11416}
- {id: "0200L6-FERRERIA", name: Ferrería/Arena Ciudad de México, x: -3058, y: 11639}
- {id: "0200L6-AZCAPOTZALCO", name: UAM Azcapotzalco, x: -4329, y: 11665}
- {id: "0200L6-TEZOZOMOC", name: Tezozómoc, x: -5352, y: 12109}
- {id: "0200L6-ELROSARIO", name: El Rosario, x: -5745, y: 13191}
- {id: "0200L5-PANTITLAN", name: Pantitlán, x: 7413, y: 3236}
- {id: "0200L5-HANGARES", name: Hangares, x: 5965, y: 4264}
- {id: "0200L5-TNALAEREA", name: Terminal Aérea, x: 5970, y: 5367}
- {id: "0200L5-OCEANIA", name: Oceanía, x: 6097, y: 6563}
- {id: "0200L5-ARAGON", name: Aragón, x: 5118, y: 7257}
- {id: "0200L5-EDUARDOMOLI", name: Eduardo Molina, x: 4164, y: 7272}
- {id: "0200L5-CONSULADO", name: Consulado, x: 3300, y: 7688}
- {id: "0200L5-VALLEGOMEZ", name: Valle Gómez, x: 2676, y: 8103}
- {id: "0200L5-MISTERIOS", name: Misterios, x: 1548, y: 8574}
- {id: "0200L5-LARAZA", name: La Raza, x: 889, y: 9304}
- {id: "0200L5-AUTOBUSESNTE", name: Autobuses del Norte, x: 456, y: 10349}
- {id: "0200L5-ITOPETROLEO", name: Instituto del Petróleo, x: 30, y: 11491}
- {id: "0200L5-POLITECNICO", name: Politécnico, x: -442, y: 12752}
- {id: "0200L4-SNTAANITA", name: Santa Anita, x: 2444, y: 1878}
- {id: "0200L4-JAMAICA", name: Jamaica, x: 2440, y: 2771}
- {id: "0200L4-FRAYSERVANDO", name: Fray Servando, x: 2567, y: 3957}
- {id: "0200L4-CANDELARIA", name: Candelaria, x: 2682, y: 4755}
- {id: "0200L4-MORELOS", name: Morelos, x: 2816, y: 5967}
- {id: "0200L4-CANALNTE", name: Canal del Norte, x: 3028, y: 7000}
- {id: "0200L4-CONSULADO", name: Consulado, x: 3262, y: 8008}
- {id: "0200L4-BONDOJITO", name: Bondojito, x: 3463, y: 8743}
- {id: "0200L4-TALISMAN", name: Talismán, x: 3880, y: 9825}
- {id: "0200L4-MARTINCARR", name: Martín Carrera, x: 4262, y: 11013}
- {id: "0200L3-UNIVERSIDAD", name: Universidad, x: -3036, y: -6855}
- {id: "0200L3-COPILCO", name: Copilco, x: -3353, y: -5549}
- {id: "0200L3-MAQ", name: Miguel Ángel de Quevedo, x: -3751, y: -4420}
- {id: "0200L3-VIVEROS", name: Viveros/ Derechos Humanos, x: -3252, y: -3618}
- {id: "0200L3-COYOACAN", name: Coyoacán, x: -2712, y: -2740}
- {id: "0200L3-ZAPATA", name: Zapata, x: -2046, y: -1647}
- {id: "0200L3-DIVISIONNTE", name: División del Norte, x: -1519, y: -758}
- {id: "0200L3-EUGENIA", name: Eugenia, x: -1280, y: 19}
- {id: "0200L3-ETIOPIA", name: Etiopía/Plaza de la Transparencia, x: -1157, y: 1103}
- {id: "0200L3-CENTROMEDICO", name: Centro Médico, x: -1065, y: 2416}
- {id: "0200L3-HOSPITALGRAL", name: Hospital General, x: -865, y: 3087}
- {id: "0200L3-NINOSHEROES", name: Niños Héroes/ Poder Judicial CDMX, x: -562, y: 3723}
- {id: "0200L3-BALDERAS", name: Balderas, x: -426, y: 4501}
- {id: "0200L3-JUAREZ", name: Juárez, x: -281, y: 5254}
- {id: "0200L3-HIDALGO", name: Hidalgo, x: -187, y: 5713}
- {id: "0200L3-GUERRERO", name: Guerrero, x: -20, y: 6530}
- {id: "0200L3-TLATELOLCO", name: Tlatelolco, x: 196, y: 7679}
- {id: "0200L3-LARAZA", name: La Raza, x: 576, y: 9216}
- {id: "0200L3-POTRERO", name: Potrero, x: 1363, y: 10140}
- {id: "0200L3-DTVO18MARZO", name: Deportivo 18 de Marzo, x: 2045, y: 11021}
- {id: "0200L3-INDIOSVERD", name: Indios Verdes, x: 2674, y: 12158}
- {id: "0200L2-TASQUENA", name: Tasqueña, x: 574, y: -4697}
- {id: "0200L2-GRALANAYA", name: General Anaya, x: -1, y: -3643}
- {id: "0200L2-ERMITA", name: Ermita, x: 220, y: -2671}
- {id: "0200L2-PORTALES", name: Portales, x: 360, y: -1788}
- {id: "0200L2-NATIVITAS", name: Nativitas, x: 522, y: -662}
- {id: "0200L2-VILLADECORT", name: Villa de Cortés, x: 634, y: 176}
- {id: "0200L2-XOLA", name: Xola, x: 754, y: 1024}
- {id: "0200L2-VIADUCTO", name: Viaducto, x: 850, y: 1653}
- {id: "0200L2-CHABACANO", name: Chabacano, x: 984, y: 2578}
- {id: "0200L2-SANANTONIO", name: San Antonio Abad, x: 1097, y: 3338}
- {id: "0200L2-PINOSUAREZ", name: Pino Suárez, x: 1265, y: 4268}
- {id: "0200L2-ZOCALO", name: Zócalo, x: 1337, y: 5171}
- {id: "0200L2-ALLENDE", name: Allende, x: 853, y: 5511}
- {id: "0200L2-BELLASARTES", name: Bellas Artes, x: 356, y: 5602}
- {id: "0200L2-HIDALGO", name: Hidalgo, x: -233, y: 5732}
- {id: "0200L2-REVOLUCION", name: Revolución, x: -968, y: 5919}
- {id: "0200L2-SANCOSME", name: San Cosme, x: -1643, y: 6216}
- {id: "0200L2-NORMAL", name: Normal, x: -2336, y: 6512}
- {id: "0200L2-COLMILITAR", name: Colegio Militar, x: -2809, y: 7035}
- {id: "0200L2-POPOTLA", name: Popotla, x: -3198, y: 7440}
- {id: "0200L2-CUITLAHUAC", name: Cuitláhuac, x: -3829, y: 7923}
- {id: "0200L2-TACUBA", name: Tacuba, x: -4534, y: 8159}
- {id: "0200L2-PANTEONES", name: Panteones, x: -6078, y: 8077}
- {id: "0200L2-CUATROCAMIN", name: Cuatro Caminos, x: -7430, y: 8183}
- {id: "0200L1-PANTITLAN", name: Pantitlán, x: 7370, y: 3373}
- {id: "0200L1-ZARAGOZA", name: Zaragoza, x: 6578, y: 2882}
- {id: "0200L1-GOMEZFARIAS", name: Gómez Farías, x: 5747, y: 3389}
- {id: "0200L1-PTOAEREO", name: Boulevard Puerto Aéreo, x: 5112, y: 3774}
- {id: "0200L1-BALBUENA", name: Balbuena, x: 4430, y: 4154}
- {id: "0200L1_MOCTEZUMA", name: Moctezuma, x: 3692, y: 4542}
- {id: "0200L1-SANLAZARO", name: San Lázaro, x: 3224, y: 4899}
- {id: "0200L1-CANDELARIA", name: Candelaria, x: 2527, y: 4841}
- {id: "0200L1-MERCED", name: Merced, x: 2095, y: 4391}
- {id: "0200L1-PINOSUAREZ", name: Pino Suárez, x: 1296, y: 4439}
- {id: "0200L1-ISABELLACA", name: Isabel la Católica, x: 752, y: 4491}
- {id: "0200L1-SALTODELAGUA", name: Salto del Agua, x: 167, y: 4553}
- {id: "0200L1-BALDERAS", name: Balderas, x: -470, y: 4559}
- {id: "0200L1-CUAUHTEMOC", name: Cuauhtémoc, x: -1007, y: 4410}
- {id: "0200L1-INSURGENTES", name: Insurgentes, x: -1918, y: 4186}
- {id: "0200L1-SEVILLA", name: Sevilla, x: -2740, y: 3986}
- {id: "0200L1-CHAPULTEPEC", name: Chapultepec, x: -3296, y: 3864}
- {id: "0200L1-JUANACATLAN", name: Juanacatlán, x: -3879, y: 2997}
- {id: "0200L1-TACUBAYA", name: Tacubaya, x: -4473, y: 1836}
- {id: "0200L1-OBSERVATORIO", name: Observatorio, x: -5811, y: 1365}
- {id: "0600L1-XOCHIMILCO", name: Xochimilco, x: 3877, y: -14071}
- {id: "0600L1-FCOGOITIA", name: Francisco Goitia, x: 3541, y: -13928}
- {id: "0600L1-HUICHAPAN", name: Huichapan, x: 2766, y: -13516}
- {id: "0600L1-LANORIA", name: La Noria, x: 2040, y: -13130}
- {id: "0600L1-TEPEPAN", name: Tepepan, x: 1242, y: -11839}
- {id: "0600L1-PERIFERICO", name: Periférico Participación Ciudadana, x: 557, y: -11483}
- {id: "0600L1-XOMALI", name: Xomali, x: -183, y: -10818}
- {id: "0600L1-HUIPULCO", name: Huipulco, x: -597, y: -9842}
- {id: "0600L1-EAZTECA", name: Estadio Azteca, x: -216, y: -9359}
- {id: "0600L1-ELVERGEL", name: El Vergel, x: 202, y: -8762}
- {id: "0600L1-TEXTITLAN", name: Textitlán, x: 464, y: -8165}
- {id: "0600L1-REGISTROFRAL", name: Registro Federal, x: 651, y: -7567}
- {id: "0600L1-NEZAHUALPILLI", name: Nezahualpilli, x: 717, y: -6917}
- {id: "0600L1-XOTEPINGO", name: Xotepingo, x: 597, y: -6506}
- {id: "0600L1-LAVIRGEN", name: La Virgen, x: 459, y: -6037}
- {id: "0600L1-CDJARDIN", name: Ciudad Jardín, x: 329, y: -5590}
- {id: "0600L1-LASTORRES", name: Las Torres, x: 164, y: -5024}
- {id: "0600L1-TASQUENA", name: Tasqueña, x: 474, y: -4706}
- {id: "0700L1-BUENAVISTA", name: Buenavista, x: -694, y: 7108}
- {id: "0700L1-FORTUNA", name: Fortuna, x: -2735, y: 11759}
- {id: "0700L1-TLALNEPAN", name: Tlalnepantla, x: -4104, y: 16650}
- {id: "0700L1-SANRAFAEL", name: San Rafael, x: -5240, y: 19933}
- {id: "0700L1-LECHERIA", name: Lechería, x: -4379, y: 23708}
- {id: "0700L1-TULTITLAN", name: Tultitlán, x: -3712, y: 27744}
- {id: "0700L1-CUAUTITLAN", name: Cuautitlán, x: -3283, y: 31257}
- {id: "0800L2-STAMARTA", name: Santa Marta, x: 15841, y: -2944}
- {id: "0800L2-SANMIGUELTEO", name: San Miguel Teotongo, x: 16305, y: -4722}
- {id: "0800L2-LOMASESTANC", name: Lomas de la Estancia, x: 14358, y: -5023}
- {id: "0800L2-XALPA", name: Xalpa, x: 13216, y: -5541}
- {id: "0800L2-TORRESBUENA", name: Las Torres Buenavista, x: 11975, y: -6028}
- {id: "0800L2-QUETZALCOA", name: Quetzalcóatl, x: 10652, y: -6468}
- {id: "0800L1-INDIOSVERDE", name: Indios Verdes, x: 2385, y: 12169}
- {id: "0800L1-STAMATICOMAN", name: Santa María Ticomán, x: 1175, y: 13974}
- {id: "0800L1-PASTORA", name: La Pastora, x: 441, y: 15717}
- {id: "0800L1-CAMPOSREVOL", name: Campos Revolución, x: 319, y: 17154}
- {id: "0800L1-TLALPEXCO", name: Tlalpexco, x: 1948, y: 17654}
- {id: "0800L1-CUAUTEPEC", name: Cuautepec, x: 1137, y: 19120}
lines:
- id: CMX0700L1
  label: "1"
  name: Buenavista-Cuautitlan
  mode: metro
  color: "#ff0000"
  routes:
  - toward: Buenavista
    headway: 5
    stops: ["0700L1-CUAUTITLAN", "0700L1-TULTITLAN", "0700L1-LECHERIA", "0700L1-SANRAFAEL", "0700L1-TLALNEPAN", "0700L1-FORTUNA", "0700L1-BUENAVISTA"]
    times: [6.03, 6.98, 7.27, 6.1, 8.73, 8.82]
    distances: [3547, 4095, 4263, 3582, 5125, 5164]
    departures:
    - {days: c1, at: '07:00-24:25/5', approximate: true, seconds: 362 419 436 366 524 529}
    - {days: c2, at: '06:00-24:25/5', approximate: true, seconds: 362 419 436 366 524 529}
    - {days: c3, at: '05:00-24:25/5', approximate: true, seconds: 362 419 436 366 524 529}
  - toward: Cuautitlán
    headway: 5
    stops: ["0700L1-BUENAVISTA", "0700L1-FORTUNA", "0700L1-TLALNEPAN", "0700L1-SANRAFAEL", "0700L1-LECHERIA", "0700L1-TULTITLAN", "0700L1-CUAUTITLAN"]
    times: [8.82, 8.73, 6.1, 7.27, 6.98, 6.03]
    distances: [5164, 5125, 3582, 4263, 4095, 3547]
    departures:
    - {days: c1, at: '07:00-24:25/5', approximate: true, seconds: 529 524 366 436 419 362}
    - {days: c2, at: '06:00-24:25/5', approximate: true, seconds: 529 524 366 436 419 362}
    - {days: c3, at: '05:00-24:25/5', approximate: true, seconds: 529 524 366 436 419 362}
- id: CMX0200L1
  label: "1"
  name: Pantitlán - Observatorio
  mode: metro
  color: "#f94f8e"
  routes:
  - toward: Observatorio
    headway: 4
    stops: ["0200L1-PANTITLAN", "0200L1-ZARAGOZA", "0200L1-GOMEZFARIAS", "0200L1-PTOAEREO", "0200L1-BALBUENA", "0200L1_MOCTEZUMA", "0200L1-SANLAZARO", "0200L1-CANDELARIA", "0200L1-MERCED", "0200L1-PINOSUAREZ", "0200L1-ISABELLACA", "0200L1-SALTODELAGUA", "0200L1-BALDERAS", "0200L1-CUAUHTEMOC", "0200L1-INSURGENTES", "0200L1-SEVILLA", "0200L1-CHAPULTEPEC", "0200L1-JUANACATLAN", "0200L1-TACUBAYA", "0200L1-OBSERVATORIO"]
    times: [2.13, 1.45, 1.1, 1.17, 1.23, 0.9, 1.58, 1.28, 1.22, 0.82, 0.88, 0.95, 0.83, 1.4, 1.27, 0.85, 1.67, 1.95, 2.15]
    distances: [1432, 974, 743, 781, 834, 610, 1058, 862, 817, 547, 590, 644, 558, 939, 847, 570, 1121, 1315, 1438]
    departures:
    - {days: c1, at: '07:00-23:56/4', approximate: true, seconds: 128 87 66 70 74 54 95 77 73 49 53 57 50 84 76 51 100 117 129}
    - {days: c2, at: '06:00-23:56/4', approximate: true, seconds: 128 87 66 70 74 54 95 77 73 49 53 57 50 84 76 51 100 117 129}
    - {days: c3, at: '05:00-23:56/4', approximate: true, seconds: 128 87 66 70 74 54 95 77 73 49 53 57 50 84 76 51 100 117 129}
  - toward: Pantitlán
    headway: 4
    stops: ["0200L1-OBSERVATORIO", "0200L1-TACUBAYA", "0200L1-JUANACATLAN", "0200L1-CHAPULTEPEC", "0200L1-SEVILLA", "0200L1-INSURGENTES", "0200L1-CUAUHTEMOC", "0200L1-BALDERAS", "0200L1-SALTODELAGUA", "0200L1-ISABELLACA", "0200L1-PINOSUAREZ", "0200L1-MERCED", "0200L1-CANDELARIA", "0200L1-SANLAZARO", "0200L1_MOCTEZUMA", "0200L1-BALBUENA", "0200L1-PTOAEREO", "0200L1-GOMEZFARIAS", "0200L1-ZARAGOZA", "0200L1-PANTITLAN"]
    times: [2.15, 1.95, 1.67, 0.85, 1.27, 1.4, 0.83, 0.95, 0.88, 0.82, 1.22, 1.28, 1.58, 0.9, 1.23, 1.17, 1.1, 1.45, 2.13]
    distances: [1438, 1315, 1121, 570, 847, 939, 558, 644, 590, 547, 817, 862, 1058, 610, 834, 781, 743, 974, 1432]
    departures:
    - {days: c1, at: '07:00-23:56/4', approximate: true, seconds: 129 117 100 51 76 84 50 57 53 49 73 77 95 54 74 70 66 87 128}
    - {days: c2, at: '06:00-23:56/4', approximate: true, seconds: 129 117 100 51 76 84 50 57 53 49 73 77 95 54 74 70 66 87 128}
    - {days: c3, at: '05:00-23:56/4', approximate: true, seconds: 129 117 100 51 76 84 50 57 53 49 73 77 95 54 74 70 66 87 128}
- id: CMX0200L2
  label: "2"
  name: Cuatro Caminos - Tasqueña
  mode: metro
  color: "#0071c1"
  routes:
  - toward: Cuatro Caminos
    headway: 3
    stops: ["0200L2-TASQUENA", "0200L2-GRALANAYA", "0200L2-ERMITA", "0200L2-PORTALES", "0200L2-NATIVITAS", "0200L2-VILLADECORT", "0200L2-XOLA", "0200L2-VIADUCTO", "0200L2-CHABACANO", "0200L2-SANANTONIO", "0200L2-PINOSUAREZ", "0200L2-ZOCALO", "0200L2-ALLENDE", "0200L2-BELLASARTES", "0200L2-HIDALGO", "0200L2-REVOLUCION", "0200L2-SANCOSME", "0200L2-NORMAL", "0200L2-COLMILITAR", "0200L2-POPOTLA", "0200L2-CUITLAHUAC", "0200L2-TACUBA", "0200L2-PANTEONES", "0200L2-CUATROCAMIN"]
    times: [2.25, 1.48, 1.33, 1.68, 1.25, 1.27, 0.95, 1.38, 1.13, 1.45, 1.35, 1.12, 0.75, 0.9, 1.13, 1.1, 1.13, 1.07, 0.85, 1.18, 1.12, 2.35, 2.68]
    distances: [1510, 998, 895, 1138, 846, 857, 637, 935, 769, 975, 909, 749, 506, 604, 761, 738, 761, 722, 572, 799, 754, 1574, 1797]
    departures:
    - {days: c1, at: '07:00-23:57/3', approximate: true, seconds: 135 89 80 101 75 76 57 83 68 87 81 67 45 54 68 66 68 64 51 71 67 141 161}
    - {days: c2, at: '06:00-23:57/3', approximate: true, seconds: 135 89 80 101 75 76 57 83 68 87 81 67 45 54 68 66 68 64 51 71 67 141 161}
    - {days: c3, at: '05:00-23:57/3', approximate: true, seconds: 135 89 80 101 75 76 57 83 68 87 81 67 45 54 68 66 68 64 51 71 67 141 161}
  - toward: Tasqueña
    headway: 3
    stops: ["0200L2-CUATROCAMIN", "0200L2-PANTEONES", "0200L2-TACUBA", "0200L2-CUITLAHUAC", "0200L2-POPOTLA", "0200L2-COLMILITAR", "0200L2-NORMAL", "0200L2-SANCOSME", "0200L2-REVOLUCION", "0200L2-HIDALGO", "0200L2-BELLASARTES", "0200L2-ALLENDE", "0200L2-ZOCALO", "0200L2-PINOSUAREZ", "0200L2-SANANTONIO", "0200L2-CHABACANO", "0200L2-VIADUCTO", "0200L2-XOLA", "0200L2-VILLADECORT", "0200L2-NATIVITAS", "0200L2-PORTALES", "0200L2-ERMITA", "0200L2-GRALANAYA", "0200L2-TASQUENA"]
    times: [2.68, 2.35, 1.12, 1.18, 0.85, 1.07, 1.13, 1.1, 1.13, 0.9, 0.75, 1.12, 1.35, 1.45, 1.13, 1.38, 0.95, 1.27, 1.25, 1.68, 1.33, 1.48, 2.25]
    distances: [1797, 1574, 754, 799, 572, 722, 761, 738, 761, 604, 506, 749, 909, 975, 769, 935, 637, 857, 846, 1138, 895, 998, 1510]
    departures:
    - {days: c1, at: '07:00-23:57/3', approximate: true, seconds: 161 141 67 71 51 64 68 66 68 54 45 67 81 87 68 83 57 76 75 101 80 89 135}
    - {days: c2, at: '06:00-23:57/3', approximate: true, seconds: 161 141 67 71 51 64 68 66 68 54 45 67 81 87 68 83 57 76 75 101 80 89 135}
    - {days: c3, at: '05:00-23:57/3', approximate: true, seconds: 161 141 67 71 51 64 68 66 68 54 45 67 81 87 68 83 57 76 75 101 80 89 135}
- id: "3"
  name: Indios verdes - Universidad
  mode: metro
  color: "#ad9b0c"
  routes:
  - toward: Indios Verdes
    headway: 3
    stops: ["0200L3-UNIVERSIDAD", "0200L3-COPILCO", "0200L3-MAQ", "0200L3-VIVEROS", "0200L3-COYOACAN", "0200L3-ZAPATA", "0200L3-DIVISIONNTE", "0200L3-EUGENIA", "0200L3-ETIOPIA", "0200L3-CENTROMEDICO", "0200L3-HOSPITALGRAL", "0200L3-NINOSHEROES", "0200L3-BALDERAS", "0200L3-JUAREZ", "0200L3-HIDALGO", "0200L3-GUERRERO", "0200L3-TLATELOLCO", "0200L3-LARAZA", "0200L3-POTRERO", "0200L3-DTVO18MARZO", "0200L3-INDIOSVERD"]
    times: [2.15, 2.2, 1.47, 1.55, 1.92, 1.53, 1.22, 1.62, 1.95, 1.12, 1.15, 1.17, 1.13, 0.7, 1.23, 1.73, 2.43, 1.82, 1.67, 1.97]
    distances: [1447, 1476, 986, 1044, 1283, 1034, 818, 1093, 1317, 753, 775, 791, 767, 470, 835, 1172, 1636, 1219, 1115, 1323]
    departures:
    - {days: c1, at: '07:00-23:57/3', approximate: true, seconds: 129 132 88 93 115 92 73 97 117 67 69 70 68 42 74 104 146 109 100 118}
    - {days: c2, at: '06:00-23:57/3', approximate: true, seconds: 129 132 88 93 115 92 73 97 117 67 69 70 68 42 74 104 146 109 100 118}
    - {days: c3, at: '05:00-23:57/3', approximate: true, seconds: 129 132 88 93 115 92 73 97 117 67 69 70 68 42 74 104 146 109 100 118}
  - toward: Universidad
    headway: 3
    stops: ["0200L3-INDIOSVERD", "0200L3-DTVO18MARZO", "0200L3-POTRERO", "0200L3-LARAZA", "0200L3-TLATELOLCO", "0200L3-GUERRERO", "0200L3-HIDALGO", "0200L3-JUAREZ", "0200L3-BALDERAS", "0200L3-NINOSHEROES", "0200L3-HOSPITALGRAL", "0200L3-CENTROMEDICO", "0200L3-ETIOPIA", "0200L3-EUGENIA", "0200L3-DIVISIONNTE", "0200L3-ZAPATA", "0200L3-COYOACAN", "0200L3-VIVEROS", "0200L3-MAQ", "0200L3-COPILCO", "0200L3-UNIVERSIDAD"]
    times: [1.97, 1.67, 1.82, 2.43, 1.73, 1.23, 0.7, 1.13, 1.17, 1.15, 1.12, 1.95, 1.62, 1.22, 1.53, 1.92, 1.55, 1.47, 2.2, 2.15]
    distances: [1323, 1115, 1219, 1636, 1172, 835, 470, 767, 791, 775, 753, 1317, 1093, 818, 1034, 1283, 1044, 986, 1476, 1447]
    departures:
    - {days: c1, at: '07:00-23:57/3', approximate: true, seconds: 118 100 109 146 104 74 42 68 70 69 67 117 97 73 92 115 93 88 132 129}
    - {days: c2, at: '06:00-23:57/3', approximate: true, seconds: 118 100 109 146 104 74 42 68 70 69 67 117 97 73 92 115 93 88 132 129}
    - {days: c3, at: '05:00-23:57/3', approximate: true, seconds: 118 100 109 146 104 74 42 68 70 69 67 117 97 73 92 115 93 88 132 129}
- id: "4"
  name: Santa Anita - Martín Carrera
  mode: metro
  color: "#7fbcaa"
  routes:
  - toward: Santa Anita
    headway: 4
    stops: ["0200L4-MARTINCARR", "0200L4-TALISMAN", "0200L4-BONDOJITO", "0200L4-CONSULADO", "0200L4-CANALNTE", "0200L4-MORELOS", "0200L4-CANDELARIA", "0200L4-FRAYSERVANDO", "0200L4-JAMAICA", "0200L4-SNTAANITA"]
    times: [1.9, 1.73, 1.13, 1.53, 1.57, 1.82, 1.2, 1.78, 1.32]
    distances: [1274, 1162, 763, 1035, 1055, 1221, 807, 1195, 894]
    departures:
    - {days: c1, at: '07:00-23:56/4', approximate: true, seconds: 114 104 68 92 94 109 72 107 79}
    - {days: c2, at: '06:00-23:56/4', approximate: true, seconds: 114 104 68 92 94 109 72 107 79}
    - {days: c3, at: '05:00-23:56/4', approximate: true, seconds: 114 104 68 92 94 109 72 107 79}
  - toward: Martín Carrera
    headway: 4
    stops: ["0200L4-SNTAANITA", "0200L4-JAMAICA", "0200L4-FRAYSERVANDO", "0200L4-CANDELARIA", "0200L4-MORELOS", "0200L4-CANALNTE", "0200L4-CONSULADO", "0200L4-BONDOJITO", "0200L4-TALISMAN", "0200L4-MARTINCARR"]
    times: [1.32, 1.78, 1.2, 1.82, 1.57, 1.53, 1.13, 1.73, 1.9]
    distances: [894, 1195, 807, 1221, 1055, 1035, 763, 1162, 1274]
    departures:
    - {days: c1, at: '07:00-23:56/4', approximate: true, seconds: 79 107 72 109 94 92 68 104 114}
    - {days: c2, at: '06:00-23:56/4', approximate: true, seconds: 79 107 72 109 94 92 68 104 114}
    - {days: c3, at: '05:00-23:56/4', approximate: true, seconds: 79 107 72 109 94 92 68 104 114}
- id: "5"
  name: Politécnico - Pantitlán
  mode: metro
  color: "#f9d616"
  routes:
  - toward: Politécnico
    headway: 3
    stops: ["0200L5-PANTITLAN", "0200L5-HANGARES", "0200L5-TNALAEREA", "0200L5-OCEANIA", "0200L5-ARAGON", "0200L5-EDUARDOMOLI", "0200L5-CONSULADO", "0200L5-VALLEGOMEZ", "0200L5-MISTERIOS", "0200L5-LARAZA", "0200L5-AUTOBUSESNTE", "0200L5-ITOPETROLEO", "0200L5-POLITECNICO"]
    times: [2.68, 2.07, 1.93, 1.98, 1.52, 1.45, 1.13, 1.83, 1.48, 1.68, 1.82, 2]
    distances: [1792, 1392, 1296, 1331, 1013, 968, 761, 1228, 1001, 1135, 1220, 1347]
    departures:
    - {days: c1, at: '07:00-23:57/3', approximate: true, seconds: 161 124 116 119 91 87 68 110 89 101 109 120}
    - {days: c2, at: '06:00-23:57/3', approximate: true, seconds: 161 124 116 119 91 87 68 110 89 101 109 120}
    - {days: c3, at: '05:00-23:57/3', approximate: true, seconds: 161 124 116 119 91 87 68 110 89 101 109 120}
  - toward: Pantitlán
    headway: 3
    stops: ["0200L5-POLITECNICO", "0200L5-ITOPETROLEO", "0200L5-AUTOBUSESNTE", "0200L5-LARAZA", "0200L5-MISTERIOS", "0200L5-VALLEGOMEZ", "0200L5-CONSULADO", "0200L5-EDUARDOMOLI", "0200L5-ARAGON", "0200L5-OCEANIA", "0200L5-TNALAEREA", "0200L5-HANGARES", "0200L5-PANTITLAN"]
    times: [2, 1.82, 1.68, 1.48, 1.83, 1.13, 1.45, 1.52, 1.98, 1.93, 2.07, 2.68]
    distances: [1347, 1220, 1135, 1001, 1228, 761, 968, 1013, 1331, 1296, 1392, 1792]
    departures:
    - {days: c1, at: '07:00-23:57/3', approximate: true, seconds: 120 109 101 89 110 68 87 91 119 116 124 161}
    - {days: c2, at: '06:00-23:57/3', approximate: true, seconds: 120 109 101 89 110 68 87 91 119 116 124 161}
    - {days: c3, at: '05:00-23:57/3', approximate: true, seconds: 120 109 101 89 110 68 87 91 119 116 124 161}
- id: "6"
  name: El Rosario - Martín Carrera
  mode: metro
  color: "#d81e05"
  routes:
  - toward: El Rosario
    headway: 4
    stops: ["0200L6-MARTINCARR", "0200L6-LAVILLA", "0200L6-DTVO18MARZO", "0200L6-LINDAVISTA", "0200L6-ITOPETROLEO", "0200L6-VALLEJO", "0200L6-NORTE45", "0200L6-FERRERIA", "0200L6-AZCAPOTZALCO", "0200L6-TEZOZOMOC", "0200L6-ELROSARIO"]
    times: [1.87, 1.13, 1.75, 2.12, 1.35, 1.25, 1.83, 1.95, 1.68, 2.1]
    distances: [1252, 757, 1170, 1415, 903, 838, 1230, 1305, 1130, 1406]
    departures:
    - {days: c1, at: '07:00-23:56/4', approximate: true, seconds: 112 68 105 127 81 75 110 117 101 126}
    - {days: c2, at: '06:00-23:56/4', approximate: true, seconds: 112 68 105 127 81 75 110 117 101 126}
    - {days: c3, at: '05:00-23:56/4', approximate: true, seconds: 112 68 105 127 81 75 110 117 101 126}
  - toward: Martín Carrera
    headway: 4
    stops: ["0200L6-ELROSARIO", "0200L6-TEZOZOMOC", "0200L6-AZCAPOTZALCO", "0200L6-FERRERIA", "0200L6-NORTE45", "0200L6-VALLEJO", "0200L6-ITOPETROLEO", "0200L6-LINDAVISTA", "0200L6-DTVO18MARZO", "0200L6-LAVILLA", "0200L6-MARTINCARR"]
    times: [2.1, 1.68, 1.95, 1.83, 1.25, 1.35, 2.12, 1.75, 1.13, 1.87]
    distances: [1406, 1130, 1305, 1230, 838, 903, 1415, 1170, 757, 1252]
    departures:
    - {days: c1, at: '07:00-23:56/4', approximate: true, seconds: 126 101 117 110 75 81 127 105 68 112}
    - {days: c2, at: '06:00-23:56/4', approximate: true, seconds: 126 101 117 110 75 81 127 105 68 112}
    - {days: c3, at: '05:00-23:56/4', approximate: true, seconds: 126 101 117 110 75 81 127 105 68 112}
- id: "7"
  name: El Rosario - Barranca del Muerto
  mode: metro
  color: "#e87511"
  routes:
  - toward: El Rosario
    headway: 4
    stops: ["0200L7-BARRANCA", "0200L7-MIXCOAC", "0200L7-SANANTONIO", "0200L7-SANPEDROPINOS", "0200L7-TACUBAYA", "0200L7-CONSTITUYENTES", "0200L7-AUDITORIO", "0200L7-POLANCO", "0200L7-SANJOAQUIN", "0200L7-TACUBA", "0200L7-REFINERIA", "0200L7-CAMARONES", "0200L7-AQUILESSERD", "0200L7-ELROSARIO"]
    times: [2.45, 1.33, 1.18, 1.85, 1.73, 2.47, 1.3, 1.97, 2.35, 2.18, 1.6, 2.25, 2.7]
    distances: [1651, 904, 800, 1247, 1171, 1662, 874, 1327, 1585, 1468, 1074, 1509, 1815]
    departures:
    - {days: c1, at: '07:00-23:56/4', approximate: true, seconds: 147 80 71 111 104 148 78 118 141 131 96 135 162}
    - {days: c2, at: '06:00-23:56/4', approximate: true, seconds: 147 80 71 111 104 148 78 118 141 131 96 135 162}
    - {days: c3, at: '05:00-23:56/4', approximate: true, seconds: 147 80 71 111 104 148 78 118 141 131 96 135 162}
  - toward: Barranca del Muerto
    headway: 4
    stops: ["0200L7-ELROSARIO", "0200L7-AQUILESSERD", "0200L7-CAMARONES", "0200L7-REFINERIA", "0200L7-TACUBA", "0200L7-SANJOAQUIN", "0200L7-POLANCO", "0200L7-AUDITORIO", "0200L7-CONSTITUYENTES", "0200L7-TACUBAYA", "0200L7-SANPEDROPINOS", "0200L7-SANANTONIO", "0200L7-MIXCOAC", "0200L7-BARRANCA"]
    times: [2.7, 2.25, 1.6, 2.18, 2.35, 1.97, 1.3, 2.47, 1.73, 1.85, 1.18, 1.33, 2.45]
    distances: [1815, 1509, 1074, 1468, 1585, 1327, 874, 1662, 1171, 1247, 800, 904, 1651]
    departures:
    - {days: c1, at: '07:00-23:56/4', approximate: true, seconds: 162 135 96 131 141 118 78 148 104 111 71 80 147}
    - {days: c2, at: '06:00-23:56/4', approximate: true, seconds: 162 135 96 131 141 118 78 148 104 111 71 80 147}
    - {days: c3, at: '05:00-23:56/4', approximate: true, seconds: 162 135 96 131 141 118 78 148 104 111 71 80 147}
- id: "8"
  name: Garibaldi - Constitución de 1917
  mode: metro
  color: "#118749"
  routes:
  - toward: Garibaldi/Lagunilla
    headway: 4
    stops: ["0200L8-CONST1917", "0200L8-UAM-I", "0200L8-CERROESTRELLA", "0200L8-IZTAPALAPA", "0200L8-ATLALILCO", "0200L8-ESCUADRON", "0200L8-ACULCO", "0200L8-APATLACO", "0200L8-IZTACALCO", "0200L8-COYUYA", "0200L8-STAANITA", "0200L8-LAVIGA", "0200L8-CHABACANO", "0200L8-OBRERA", "0200L8-DOCTORES", "0200L8-SALTOAGUA", "0200L8-SANJUANLETRAN", "0200L8-BELLASARTES", "0200L8-GARIBALDI"]
    times: [1.92, 1.88, 1.37, 1.27, 2.82, 1.42, 1.02, 1.58, 1.72, 1.75, 1.17, 1.43, 1.93, 1.38, 1.03, 0.63, 0.9, 1.18]
    distances: [1288, 1263, 921, 849, 1889, 954, 686, 1062, 1151, 1170, 782, 967, 1300, 929, 701, 434, 611, 800]
    departures:
    - {days: c1, at: '07:00-23:56/4', approximate: true, seconds: 115 113 82 76 169 85 61 95 103 105 70 86 116 83 62 38 54 71}
    - {days: c2, at: '06:00-23:56/4', approximate: true, seconds: 115 113 82 76 169 85 61 95 103 105 70 86 116 83 62 38 54 71}
    - {days: c3, at: '05:00-23:56/4', approximate: true, seconds: 115 113 82 76 169 85 61 95 103 105 70 86 116 83 62 38 54 71}
  - toward: Constitución de 1917
    headway: 4
    stops: ["0200L8-GARIBALDI", "0200L8-BELLASARTES", "0200L8-SANJUANLETRAN", "0200L8-SALTOAGUA", "0200L8-DOCTORES", "0200L8-OBRERA", "0200L8-CHABACANO", "0200L8-LAVIGA", "0200L8-STAANITA", "0200L8-COYUYA", "0200L8-IZTACALCO", "0200L8-APATLACO", "0200L8-ACULCO", "0200L8-ESCUADRON", "0200L8-ATLALILCO", "0200L8-IZTAPALAPA", "0200L8-CERROESTRELLA", "0200L8-UAM-I", "0200L8-CONST1917"]
    times: [1.18, 0.9, 0.63, 1.03, 1.38, 1.93, 1.43, 1.17, 1.75, 1.72, 1.58, 1.02, 1.42, 2.82, 1.27, 1.37, 1.88, 1.92]
    distances: [800, 611, 434, 701, 929, 1300, 967, 782, 1170, 1151, 1062, 686, 954, 1889, 849, 921, 1263, 1288]
    departures:
    - {days: c1, at: '07:00-23:56/4', approximate: true, seconds: 71 54 38 62 83 116 86 70 105 103 95 61 85 169 76 82 113 115}
    - {days: c2, at: '06:00-23:56/4', approximate: true, seconds: 71 54 38 62 83 116 86 70 105 103 95 61 85 169 76 82 113 115}
    - {days: c3, at: '05:00-23:56/4', approximate: true, seconds: 71 54 38 62 83 116 86 70 105 103 95 61 85 169 76 82 113 115}
- id: "9"
  name: Pantitlán - Tacubaya
  mode: metro
  color: "#512826"
  routes:
  - toward: Pantitlán
    headway: 3
    stops: ["0200L9-TACUBAYA", "0200L9-PATRIOTISMO", "0200L9-CHILPANCINGO", "0200L9-CENTROMEDICO", "0200L9-LAZAROCAR", "0200L9-CHABACANO", "0200L9-JAMAICA", "0200L9-MIXIUHCA", "0200L9-VELODROMO", "0200L9-CIUDADDVA", "0200L9-PUEBLA", "0200L9-PANTITLAN"]
    times: [1.8, 1.65, 1.97, 1.78, 1.7, 1.83, 1.48, 1.53, 1.88, 1.4, 2.3]
    distances: [1207, 1101, 1312, 1199, 1139, 1223, 990, 1031, 1260, 940, 1542]
    departures:
    - {days: c1, at: '07:00-23:57/3', approximate: true, seconds: 108 99 118 107 102 110 89 92 113 84 138}
    - {days: c2, at: '06:00-23:57/3', approximate: true, seconds: 108 99 118 107 102 110 89 92 113 84 138}
    - {days: c3, at: '05:00-23:57/3', approximate: true, seconds: 108 99 118 107 102 110 89 92 113 84 138}
  - toward: Tacubaya
    headway: 3
    stops: ["0200L9-PANTITLAN", "0200L9-PUEBLA", "0200L9-CIUDADDVA", "0200L9-VELODROMO", "0200L9-MIXIUHCA", "0200L9-JAMAICA", "0200L9-CHABACANO", "0200L9-LAZAROCAR", "0200L9-CENTROMEDICO", "0200L9-CHILPANCINGO", "0200L9-PATRIOTISMO", "0200L9-TACUBAYA"]
    times: [2.3, 1.4, 1.88, 1.53, 1.48, 1.83, 1.7, 1.78, 1.97, 1.65, 1.8]
    distances: [1542, 940, 1260, 1031, 990, 1223, 1139, 1199, 1312, 1101, 1207]
    departures:
    - {days: c1, at: '07:00-23:57/3', approximate: true, seconds: 138 84 113 92 89 110 102 107 118 99 108}
    - {days: c2, at: '06:00-23:57/3', approximate: true, seconds: 138 84 113 92 89 110 102 107 118 99 108}
    - {days: c3, at: '05:00-23:57/3', approximate: true, seconds: 138 84 113 92 89 110 102 107 118 99 108}
- id: "12"
  name: Tláhuac - Mixcoac
  mode: metro
  color: "#b99e51"
  routes:
  - toward: Mixcoac
    headway: 2
    stops: ["020L12-TLAHUAC", "020L12-TLALTENCO", "020L12-ZAPOTITLAN", "020L12-NOPALERA", "020L12-OLIVOS", "020L12-TEZONCO", "020L12-PERIFERICOOTE", "020L12-CALLE11", "020L12-LOMASESTRELLA", "020L12-SANANDRESTO", "020L12-CULHUACAN", "020L12-ATLALILCO", "020L12-MEXICALTZINGO", "020L12-ERMITA", "020L12-EJECENTRAL", "020L12-PARQUEVENADOS", "020L12-ZAPATA", "020L12-HOSPITAL20", "020L12-INSURGENTESSUR", "020L12-MIXCOAC"]
    times: [2.17, 1.9, 2.12, 2.25, 0.95, 2.53, 1.87, 1.57, 1.8, 1.72, 2.67, 3.15, 2.92, 1.55, 2.18, 1.1, 0.85, 1.18, 1.37]
    distances: [1449, 1271, 1419, 1510, 644, 1697, 1255, 1053, 1211, 1150, 1796, 2106, 1954, 1041, 1460, 740, 569, 793, 921]
    departures:
    - {days: c1, at: '07:00-23:57/3', approximate: true, seconds: 130 114 127 135 57 152 112 94 108 103 160 189 175 93 131 66 51 71 82}
    - {days: c2, at: '06:00-23:57:30/2.5', approximate: true, seconds: 130 114 127 135 57 152 112 94 108 103 160 189 175 93 131 66 51 71 82}
    - {days: c3, at: '05:00-23:58/2', approximate: true, seconds: 130 114 127 135 57 152 112 94 108 103 160 189 175 93 131 66 51 71 82}
  - toward: Tláhuac
    headway: 2
    stops: ["020L12-MIXCOAC", "020L12-INSURGENTESSUR", "020L12-HOSPITAL20", "020L12-ZAPATA", "020L12-PARQUEVENADOS", "020L12-EJECENTRAL", "020L12-ERMITA", "020L12-MEXICALTZINGO", "020L12-ATLALILCO", "020L12-CULHUACAN", "020L12-SANANDRESTO", "020L12-LOMASESTRELLA", "020L12-CALLE11", "020L12-PERIFERICOOTE", "020L12-TEZONCO", "020L12-OLIVOS", "020L12-NOPALERA", "020L12-ZAPOTITLAN", "020L12-TLALTENCO", "020L12-TLAHUAC"]
    times: [1.37, 1.18, 0.85, 1.1, 2.18, 1.55, 2.92, 3.15, 2.67, 1.72, 1.8, 1.57, 1.87, 2.53, 0.95, 2.25, 2.12, 1.9, 2.17]
    distances: [921, 793, 569, 740, 1460, 1041, 1954, 2106, 1796, 1150, 1211, 1053, 1255, 1697, 644, 1510, 1419, 1271, 1449]
    departures:
    - {days: c1, at: '07:00-23:57/3', approximate: true, seconds: 82 71 51 66 131 93 175 189 160 103 108 94 112 152 57 135 127 114 130}
    - {days: c2, at: '06:00-23:57:30/2.5', approximate: true, seconds: 82 71 51 66 131 93 175 189 160 103 108 94 112 152 57 135 127 114 130}
    - {days: c3, at: '05:00-23:58/2', approximate: true, seconds: 82 71 51 66 131 93 175 189 160 103 108 94 112 152 57 135 127 114 130}
- id: A
  name: Pantitlán - La Paz
  mode: metro
  color: "#a02d96"
  routes:
  - toward: Pantitlán
    headway: 4
    stops: ["0200LA-LAPAZ", "0200LA-LOSREYES", "0200LA-STAMARTA", "0200LA-ACATITLA", "0200LA-PENONVIEJO", "0200LA-GUELATAO", "0200LA-TEPALCATES", "0200LA-CANALSANJUAN", "0200LA-AGRICOLA", "0200LA-PANTITLAN"]
    times: [3.15, 2.9, 1.87, 2.28, 3.53, 1.95, 2.4, 1.87, 2.32]
    distances: [2105, 1932, 1246, 1529, 2358, 1311, 1606, 1249, 1557]
    departures:
    - {days: c1, at: '07:00-23:56/4', approximate: true, seconds: 189 174 112 137 212 117 144 112 139}
    - {days: c2, at: '06:00-23:56/4', approximate: true, seconds: 189 174 112 137 212 117 144 112 139}
    - {days: c3, at: '05:00-23:56/4', approximate: true, seconds: 189 174 112 137 212 117 144 112 139}
  - toward: La Paz
    headway: 4
    stops: ["0200LA-PANTITLAN", "0200LA-AGRICOLA", "0200LA-CANALSANJUAN", "0200LA-TEPALCATES", "0200LA-GUELATAO", "0200LA-PENONVIEJO", "0200LA-ACATITLA", "0200LA-STAMARTA", "0200LA-LOSREYES", "0200LA-LAPAZ"]
    times: [2.32, 1.87, 2.4, 1.95, 3.53, 2.28, 1.87, 2.9, 3.15]
    distances: [1557, 1249, 1606, 1311, 2358, 1529, 1246, 1932, 2105]
    departures:
    - {days: c1, at: '07:00-23:56/4', approximate: true, seconds: 139 112 144 117 212 137 112 174 189}
    - {days: c2, at: '06:00-23:56/4', approximate: true, seconds: 139 112 144 117 212 137 112 174 189}
    - {days: c3, at: '05:00-23:56/4', approximate: true, seconds: 139 112 144 117 212 137 112 174 189}
- id: B
  name: Ciudad Azteca - Buenavista
  mode: metro
  color: "#118751"
  routes:
  - toward: Buenavista
    headway: 3
    stops: ["0200LB-CIUDADAZTECA", "0200LB-PLAZAARAGON", "0200LB-OLIMPICA", "0200LB-ECATEPEC", "0200LB-MUZQUIZ", "0200LB-RIOREMEDIOS", "0200LB-IMPULSORA", "0200LB-NEZAHUALCO", "0200LB-VILLAARAGON", "0200LB-BOSQUEARAGON", "0200LB-DPVOOCEANIA", "0200LB-OCEANIA", "0200LB-ROMERORUBIO", "0200LB-RFLORESMAGON", "0200LB-SANLAZARO", "0200LB-MORELOS", "0200LB-TEPITO", "0200LB-LAGUNILLA", "0200LB-GARIBALDI", "0200LB-GUERRERO", "0200LB-BUENAVISTA"]
    times: [1.08, 1.28, 1.12, 2.45, 1.93, 0.88, 2.3, 2.23, 1.4, 1.97, 1.52, 1.35, 1.65, 1.6, 2.07, 0.95, 0.97, 1.2, 1.32, 0.98]
    distances: [728, 861, 749, 1643, 1300, 595, 1549, 1496, 935, 1316, 1019, 911, 1105, 1078, 1391, 645, 648, 805, 880, 662]
    departures:
    - {days: c1, at: '07:00-23:57/3', approximate: true, seconds: 65 77 67 147 116 53 138 134 84 118 91 81 99 96 124 57 58 72 79 59}
    - {days: c2, at: '06:00-23:57/3', approximate: true, seconds: 65 77 67 147 116 53 138 134 84 118 91 81 99 96 124 57 58 72 79 59}
    - {days: c3, at: '05:00-23:57/3', approximate: true, seconds: 65 77 67 147 116 53 138 134 84 118 91 81 99 96 124 57 58 72 79 59}
  - toward: Ciudad Azteca
    headway: 3
    stops: ["0200LB-BUENAVISTA", "0200LB-GUERRERO", "0200LB-GARIBALDI", "0200LB-LAGUNILLA", "0200LB-TEPITO", "0200LB-MORELOS", "0200LB-SANLAZARO", "0200LB-RFLORESMAGON", "0200LB-ROMERORUBIO", "0200LB-OCEANIA", "0200LB-DPVOOCEANIA", "0200LB-BOSQUEARAGON", "0200LB-VILLAARAGON", "0200LB-NEZAHUALCO", "0200LB-IMPULSORA", "0200LB-RIOREMEDIOS", "0200LB-MUZQUIZ", "0200LB-ECATEPEC", "0200LB-OLIMPICA", "0200LB-PLAZAARAGON", "0200LB-CIUDADAZTECA"]
    times: [0.98, 1.32, 1.2, 0.97, 0.95, 2.07, 1.6, 1.65, 1.35, 1.52, 1.97, 1.4, 2.23, 2.3, 0.88, 1.93, 2.45, 1.12, 1.28, 1.08]
    distances: [662, 880, 805, 648, 645, 1391, 1078, 1105, 911, 1019, 1316, 935, 1496, 1549, 595, 1300, 1643, 749, 861, 728]
    departures:
    - {days: c1, at: '07:00-23:57/3', approximate: true, seconds: 59 79 72 58 57 124 96 99 81 91 118 84 134 138 53 116 147 67 77 65}
    - {days: c2, at: '06:00-23:57/3', approximate: true, seconds: 59 79 72 58 57 124 96 99 81 91 118 84 134 138 53 116 147 67 77 65}
    - {days: c3, at: '05:00-23:57/3', approximate: true, seconds: 59 79 72 58 57 124 96 99 81 91 118 84 134 138 53 116 147 67 77 65}
- id: CMX0600L1
  label: "1"
  name: Tasqueña - Xochimilco
  mode: tram
  color: "#1f5af0"
  routes:
  - toward: Xochimilco
    headway: 4
    stops: ["0600L1-TASQUENA", "0600L1-LASTORRES", "0600L1-CDJARDIN", "0600L1-LAVIRGEN", "0600L1-XOTEPINGO", "0600L1-NEZAHUALPILLI", "0600L1-REGISTROFRAL", "0600L1-TEXTITLAN", "0600L1-ELVERGEL", "0600L1-EAZTECA", "0600L1-HUIPULCO", "0600L1-XOMALI", "0600L1-PERIFERICO", "0600L1-TEPEPAN", "0600L1-LANORIA", "0600L1-HUICHAPAN", "0600L1-FCOGOITIA", "0600L1-XOCHIMILCO"]
    times: [1.37, 1.17, 0.92, 0.97, 0.85, 1.33, 1.23, 1.3, 1.45, 1.28, 2.27, 1.98, 1.58, 3.13, 1.63, 1.75, 0.73]
    distances: [686, 590, 466, 489, 429, 673, 627, 658, 729, 648, 1142, 995, 793, 1578, 823, 878, 368]
    departures:
    - {days: c1, at: '07:00-23:24/6', approximate: true, seconds: 82 70 55 58 51 80 74 78 87 77 136 119 95 188 98 105 44}
    - {days: c2, at: '06:00-23:25/5', approximate: true, seconds: 82 70 55 58 51 80 74 78 87 77 136 119 95 188 98 105 44}
    - {days: c3, at: '05:00-23:28/4', approximate: true, seconds: 82 70 55 58 51 80 74 78 87 77 136 119 95 188 98 105 44}
  - toward: Tasqueña
    headway: 4
    stops: ["0600L1-XOCHIMILCO", "0600L1-FCOGOITIA", "0600L1-HUICHAPAN", "0600L1-LANORIA", "0600L1-TEPEPAN", "0600L1-PERIFERICO", "0600L1-XOMALI", "0600L1-HUIPULCO", "0600L1-EAZTECA", "0600L1-ELVERGEL", "0600L1-TEXTITLAN", "0600L1-REGISTROFRAL", "0600L1-NEZAHUALPILLI", "0600L1-XOTEPINGO", "0600L1-LAVIRGEN", "0600L1-CDJARDIN", "0600L1-LASTORRES", "0600L1-TASQUENA"]
    times: [0.73, 1.75, 1.63, 3.13, 1.58, 1.98, 2.27, 1.28, 1.45, 1.3, 1.23, 1.33, 0.85, 0.97, 0.92, 1.17, 1.37]
    distances: [368, 878, 823, 1578, 793, 995, 1142, 648, 729, 658, 627, 673, 429, 489, 466, 590, 686]
    departures:
    - {days: c1, at: '07:00-23:24/6', approximate: true, seconds: 44 105 98 188 95 119 136 77 87 78 74 80 51 58 55 70 82}
    - {days: c2, at: '06:00-23:25/5', approximate: true, seconds: 44 105 98 188 95 119 136 77 87 78 74 80 51 58 55 70 82}
    - {days: c3, at: '05:00-23:28/4', approximate: true, seconds: 44 105 98 188 95 119 136 77 87 78 74 80 51 58 55 70 82}
- id: CMX0800L1
  label: "1"
  name: Cuautepec/Tlalpexco a Indios Verdes
  mode: cable
  color: "#4ec3e0"
  routes:
  - toward: Indios Verdes
    headway: 5
    stops: ["0800L1-TLALPEXCO", "0800L1-CAMPOSREVOL", "0800L1-PASTORA", "0800L1-STAMATICOMAN", "0800L1-INDIOSVERDE"]
    times: [5.68, 4.78, 6.27, 7.22]
    distances: [1707, 1444, 1892, 2174]
    departures:
    - {days: c1, at: '07:00-22:55/5', approximate: true, seconds: 341 287 376 433}
    - {days: c2, at: '06:00-22:55/5', approximate: true, seconds: 341 287 376 433}
    - {days: c3, at: '05:00-22:55/5', approximate: true, seconds: 341 287 376 433}
  - toward: Tlalpexco
    headway: 5
    stops: ["0800L1-INDIOSVERDE", "0800L1-STAMATICOMAN", "0800L1-PASTORA", "0800L1-CAMPOSREVOL", "0800L1-TLALPEXCO"]
    times: [7.22, 6.27, 4.78, 5.68]
    distances: [2174, 1892, 1444, 1707]
    departures:
    - {days: c1, at: '07:00-22:55/5', approximate: true, seconds: 433 376 287 341}
    - {days: c2, at: '06:00-22:55/5', approximate: true, seconds: 433 376 287 341}
    - {days: c3, at: '05:00-22:55/5', approximate: true, seconds: 433 376 287 341}
  - toward: Indios Verdes
    headway: 5
    stops: ["0800L1-CUAUTEPEC", "0800L1-CAMPOSREVOL", "0800L1-PASTORA", "0800L1-STAMATICOMAN", "0800L1-INDIOSVERDE"]
    times: [7.07, 4.77, 6.27, 7.22]
    distances: [2130, 1443, 1892, 2174]
    departures:
    - {days: c1, at: '07:00-22:55/5', approximate: true, seconds: 424 286 376 433}
    - {days: c2, at: '06:00-22:55/5', approximate: true, seconds: 424 286 376 433}
    - {days: c3, at: '05:00-22:55/5', approximate: true, seconds: 424 286 376 433}
  - toward: Cuautepec
    headway: 5
    stops: ["0800L1-INDIOSVERDE", "0800L1-STAMATICOMAN", "0800L1-PASTORA", "0800L1-CAMPOSREVOL", "0800L1-CUAUTEPEC"]
    times: [7.22, 6.27, 4.77, 7.07]
    distances: [2174, 1892, 1443, 2130]
    departures:
    - {days: c1, at: '07:00-22:55/5', approximate: true, seconds: 433 376 286 424}
    - {days: c2, at: '06:00-22:55/5', approximate: true, seconds: 433 376 286 424}
    - {days: c3, at: '05:00-22:55/5', approximate: true, seconds: 433 376 286 424}
- id: CMX0800L2
  label: "2"
  name: Constitución de 1917 a Santa Marta
  mode: cable
  color: "#4ec3e0"
  routes:
  - toward: Xalpa
    headway: 5
    stops: ["0800L2-STAMARTA", "0800L2-SANMIGUELTEO", "0800L2-LOMASESTANC", "0800L2-XALPA"]
    times: [6.08, 6.57, 4.17]
    distances: [1838, 1972, 1254]
    departures:
    - {days: c1, at: '07:00-22:55/5', approximate: true, seconds: 365 394 250}
    - {days: c2, at: '06:00-22:55/5', approximate: true, seconds: 365 394 250}
    - {days: c3, at: '05:00-22:55/5', approximate: true, seconds: 365 394 250}
  - toward: Santa Marta
    headway: 5
    stops: ["0800L2-XALPA", "0800L2-LOMASESTANC", "0800L2-SANMIGUELTEO", "0800L2-STAMARTA"]
    times: [4.17, 6.57, 6.08]
    distances: [1254, 1972, 1838]
    departures:
    - {days: c1, at: '07:00-22:55/5', approximate: true, seconds: 250 394 365}
    - {days: c2, at: '06:00-22:55/5', approximate: true, seconds: 250 394 365}
    - {days: c3, at: '05:00-22:55/5', approximate: true, seconds: 250 394 365}
  - toward: Constitución de 1917
    headway: 5
    stops: ["0800L2-XALPA", "0800L2-TORRESBUENA", "0800L2-QUETZALCOA", "0200L8-CONST1917"]
    times: [4.43, 4.65, 9.15]
    distances: [1334, 1395, 2938]
    departures:
    - {days: c1, at: '07:00-22:55/5', approximate: true, seconds: 266 279 549}
    - {days: c2, at: '06:00-22:55/5', approximate: true, seconds: 266 279 549}
    - {days: c3, at: '05:00-22:55/5', approximate: true, seconds: 266 279 549}
  - toward: Xalpa
    headway: 5
    stops: ["0200L8-CONST1917", "0800L2-QUETZALCOA", "0800L2-TORRESBUENA", "0800L2-XALPA"]
    times: [9.15, 4.65, 4.43]
    distances: [2938, 1395, 1334]
    departures:
    - {days: c1, at: '07:00-22:55/5', approximate: true, seconds: 549 279 266}
    - {days: c2, at: '06:00-22:55/5', approximate: true, seconds: 549 279 266}
    - {days: c3, at: '05:00-22:55/5', approximate: true, seconds: 549 279 266}
shapes:
- {from: "0700L1-CUAUTITLAN", to: "0700L1-TULTITLAN", via: [[-3459, 28966]]}
- {from: "0700L1-TULTITLAN", to: "0700L1-LECHERIA", via: [[-3821, 27057], [-4343, 24630]]}
- {from: "0700L1-LECHERIA", to: "0700L1-SANRAFAEL", via: [[-4256, 23514], [-4242, 23191], [-4374, 22745], [-5502, 21409], [-5549, 21177], [-5373, 20336]]}
- {from: "0700L1-SANRAFAEL", to: "0700L1-TLALNEPAN", via: [[-5126, 19283], [-4615, 18813], [-4520, 18600]]}
- {from: "0700L1-TLALNEPAN", to: "0700L1-FORTUNA", via: [[-3596, 15400], [-3510, 14973], [-3481, 14019], [-3320, 13321]]}
- {from: "0700L1-FORTUNA", to: "0700L1-BUENAVISTA", via: [[-1823, 9244], [-773, 7759], [-660, 7389]]}
- {from: "0200L1-PANTITLAN", to: "0200L1-ZARAGOZA", via: [[7305, 2872], [7286, 2821], [7198, 2686], [7157, 2647], [7080, 2623], [6975, 2639]]}
- {from: "0200L1-PTOAEREO", to: "0200L1-BALBUENA", via: [[4908, 3897]]}
- {from: "0200L1_MOCTEZUMA", to: "0200L1-SANLAZARO", via: [[3328, 4738], [3257, 4813]]}
- {from: "0200L1-SANLAZARO", to: "0200L1-CANDELARIA", via: [[3176, 5024], [3113, 5101], [2661, 5142], [2612, 5127], [2550, 5067], [2533, 5000]]}
- {from: "0200L1-CANDELARIA", to: "0200L1-MERCED", via: [[2518, 4471], [2478, 4389], [2417, 4351], [2367, 4343]]}
- {from: "0200L1-MERCED", to: "0200L1-PINOSUAREZ", via: [[1592, 4476], [1543, 4474], [1438, 4429]]}
- {from: "0200L1-ISABELLACA", to: "0200L1-SALTODELAGUA", via: [[423, 4521], [295, 4548]]}
- {from: "0200L1-SALTODELAGUA", to: "0200L1-BALDERAS", via: [[-332, 4593]]}
- {from: "0200L1-CHAPULTEPEC", to: "0200L1-JUANACATLAN", via: [[-3515, 3806], [-3558, 3769], [-3752, 3334]]}
- {from: "0200L1-JUANACATLAN", to: "0200L1-TACUBAYA", via: [[-4013, 2645], [-4347, 1976], [-4416, 1882]]}
- {from: "0200L1-TACUBAYA", to: "0200L1-OBSERVATORIO", via: [[-4632, 1745], [-4933, 1713], [-5401, 1474]]}
- {from: "0200L2-TASQUENA", to: "0200L2-GRALANAYA", via: [[170, -4672], [119, -4652], [73, -4602], [-57, -4039], [-52, -3864]]}
- {from: "0200L2-GRALANAYA", to: "0200L2-ERMITA", via: [[86, -3340]]}
- {from: "0200L2-PORTALES", to: "0200L2-NATIVITAS", via: [[493, -800]]}
- {from: "0200L2-NATIVITAS", to: "0200L2-VILLADECORT", via: [[518, -630]]}
- {from: "0200L2-SANANTONIO", to: "0200L2-PINOSUAREZ", via: [[1166, 3768], [1244, 3853], [1271, 3911]]}
- {from: "0200L2-PINOSUAREZ", to: "0200L2-ZOCALO", via: [[1257, 4455], [1329, 4992]]}
- {from: "0200L2-ZOCALO", to: "0200L2-ALLENDE", via: [[1352, 5369], [1334, 5422], [1239, 5454]]}
- {from: "0200L2-HIDALGO", to: "0200L2-REVOLUCION", via: [[-854, 5870]]}
- {from: "0200L2-SANCOSME", to: "0200L2-NORMAL", via: [[-1789, 6278], [-2090, 6358]]}
- {from: "0200L2-NORMAL", to: "0200L2-COLMILITAR", via: [[-2564, 6657]]}
- {from: "0200L2-COLMILITAR", to: "0200L2-POPOTLA", via: [[-2962, 7269]]}
- {from: "0200L2-POPOTLA", to: "0200L2-CUITLAHUAC", via: [[-3432, 7613], [-3565, 7744], [-3716, 7829]]}
- {from: "0200L2-CUITLAHUAC", to: "0200L2-TACUBA", via: [[-3956, 8014]]}
- {from: "0200L2-TACUBA", to: "0200L2-PANTEONES", via: [[-4697, 8191], [-5106, 8188], [-5862, 8023], [-5928, 8030]]}
- {from: "0200L2-PANTEONES", to: "0200L2-CUATROCAMIN", via: [[-6839, 8308], [-6948, 8372], [-7077, 8491], [-7216, 8566], [-7261, 8577], [-7347, 8558], [-7396, 8519], [-7414, 8487]]}
- {from: "0200L3-UNIVERSIDAD", to: "0200L3-COPILCO", via: [[-2983, -6325], [-3028, -5928], [-3072, -5818], [-3145, -5709], [-3240, -5617]]}
- {from: "0200L3-COPILCO", to: "0200L3-MAQ", via: [[-3467, -5481], [-3738, -5382], [-3867, -5293], [-3894, -5257], [-3900, -5193]]}
- {from: "0200L3-MAQ", to: "0200L3-VIVEROS", via: [[-3685, -4084], [-3662, -4038], [-3420, -3808], [-3364, -3715]]}
- {from: "0200L3-VIVEROS", to: "0200L3-COYOACAN", via: [[-2927, -3238]]}
- {from: "0200L3-COYOACAN", to: "0200L3-ZAPATA", via: [[-2652, -2607], [-2478, -2366]]}
- {from: "0200L3-DIVISIONNTE", to: "0200L3-EUGENIA", via: [[-1441, -611], [-1362, -340]]}
- {from: "0200L3-EUGENIA", to: "0200L3-ETIOPIA", via: [[-1243, 185], [-1199, 546]]}
- {from: "0200L3-CENTROMEDICO", to: "0200L3-HOSPITALGRAL", via: [[-1015, 2975], [-978, 3023]]}
- {from: "0200L3-HOSPITALGRAL", to: "0200L3-NINOSHEROES", via: [[-664, 3199], [-629, 3234]]}
- {from: "0200L3-JUAREZ", to: "0200L3-HIDALGO", via: [[-222, 5600]]}
- {from: "0200L3-GUERRERO", to: "0200L3-TLATELOLCO", via: [[194, 7538]]}
- {from: "0200L3-TLATELOLCO", to: "0200L3-LARAZA", via: [[191, 7923], [327, 8521], [314, 8746], [333, 8880], [370, 8953]]}
- {from: "0200L3-LARAZA", to: "0200L3-POTRERO", via: [[875, 9595], [1070, 9763]]}
- {from: "0200L3-DTVO18MARZO", to: "0200L3-INDIOSVERD", via: [[2525, 11651], [2576, 11769]]}
- {from: "0200L4-MARTINCARR", to: "0200L4-TALISMAN", via: [[4042, 10684], [4012, 10614], [3951, 10106]]}
- {from: "0200L4-TALISMAN", to: "0200L4-BONDOJITO", via: [[3813, 9578]]}
- {from: "0200L4-BONDOJITO", to: "0200L4-CONSULADO", via: [[3371, 8473]]}
- {from: "0200L4-CANALNTE", to: "0200L4-MORELOS", via: [[2892, 6403]]}
- {from: "0200L4-MORELOS", to: "0200L4-CANDELARIA", via: [[2754, 5551], [2718, 5018]]}
- {from: "0200L4-FRAYSERVANDO", to: "0200L4-JAMAICA", via: [[2443, 3023]]}
- {from: "0200L4-JAMAICA", to: "0200L4-SNTAANITA", via: [[2454, 2087]]}
- {from: "0200L5-PANTITLAN", to: "0200L5-HANGARES", via: [[7010, 3485], [6823, 3623], [6775, 3671], [6690, 3805], [6644, 3846]]}
- {from: "0200L5-HANGARES", to: "0200L5-TNALAEREA", via: [[5624, 4511], [5588, 4561], [5582, 4603], [5595, 4701], [5874, 5236]]}
- {from: "0200L5-TNALAEREA", to: "0200L5-OCEANIA", via: [[6076, 5487], [6115, 5557], [6173, 5843], [6253, 6104], [6239, 6227]]}
- {from: "0200L5-OCEANIA", to: "0200L5-ARAGON", via: [[6033, 6702], [5992, 6756], [5469, 7276], [5383, 7315], [5313, 7322], [5247, 7309]]}
- {from: "0200L5-ARAGON", to: "0200L5-EDUARDOMOLI", via: [[4785, 7126], [4655, 7102], [4560, 7118]]}
- {from: "0200L5-EDUARDOMOLI", to: "0200L5-CONSULADO", via: [[3498, 7533]]}
- {from: "0200L5-CONSULADO", to: "0200L5-VALLEGOMEZ", via: [[2921, 8012]]}
- {from: "0200L5-VALLEGOMEZ", to: "0200L5-MISTERIOS", via: [[1831, 8403]]}
- {from: "0200L5-MISTERIOS", to: "0200L5-LARAZA", via: [[1273, 8750]]}
- {from: "0200L5-LARAZA", to: "0200L5-AUTOBUSESNTE", via: [[790, 9470]]}
- {from: "0200L5-AUTOBUSESNTE", to: "0200L5-ITOPETROLEO", via: [[163, 11177]]}
- {from: "0200L5-ITOPETROLEO", to: "0200L5-POLITECNICO", via: [[-143, 11991]]}
- {from: "0200L6-MARTINCARR", to: "0200L6-LAVILLA", via: [[3762, 10813], [3714, 10804], [3678, 10779], [3531, 10606], [3493, 10580], [3436, 10566], [3286, 10578], [3006, 10628]]}
- {from: "0200L6-LAVILLA", to: "0200L6-DTVO18MARZO", via: [[2650, 10658], [2296, 10783]]}
- {from: "0200L6-DTVO18MARZO", to: "0200L6-LINDAVISTA", via: [[1943, 10879], [1516, 11214], [1122, 11314]]}
- {from: "0200L6-LINDAVISTA", to: "0200L6-ITOPETROLEO", via: [[899, 11424], [592, 11467]]}
- {from: "0200L6-ITOPETROLEO", to: "0200L6-VALLEJO", via: [[-755, 11770], [-809, 11769], [-862, 11750]]}
- {from: "0200L6-VALLEJO", to: "0200L6-NORTE45", via: [[-1483, 11322], [-1568, 11297], [-1640, 11293], [-1701, 11311]]}
- {from: "0200L6-NORTE45", to: "0200L6-FERRERIA", via: [[-2028, 11494], [-2606, 11693], [-2867, 11679]]}
- {from: "0200L6-FERRERIA", to: "0200L6-AZCAPOTZALCO", via: [[-3406, 11566], [-3779, 11511], [-3869, 11527]]}
- {from: "0200L6-AZCAPOTZALCO", to: "0200L6-TEZOZOMOC", via: [[-4614, 11754], [-4654, 11777], [-4768, 11889]]}
- {from: "0200L6-TEZOZOMOC", to: "0200L6-ELROSARIO", via: [[-5627, 12212], [-5869, 12477], [-5903, 12530], [-5918, 12598], [-5911, 12645]]}
- {from: "0200L7-SANPEDROPINOS", to: "0200L7-TACUBAYA", via: [[-4193, 1481]]}
- {from: "0200L7-TACUBAYA", to: "0200L7-CONSTITUYENTES", via: [[-4490, 2007], [-4668, 2390]]}
- {from: "0200L7-CONSTITUYENTES", to: "0200L7-AUDITORIO", via: [[-4908, 2992], [-5111, 3333], [-5147, 3459], [-5124, 3583], [-5035, 3737], [-5014, 3797]]}
- {from: "0200L7-POLANCO", to: "0200L7-SANJOAQUIN", via: [[-4758, 5953], [-4788, 6081], [-4925, 6286], [-4932, 6361]]}
- {from: "0200L7-SANJOAQUIN", to: "0200L7-TACUBA", via: [[-4826, 7055], [-4729, 7435], [-4695, 7493], [-4502, 7701]]}
- {from: "0200L7-TACUBA", to: "0200L7-REFINERIA", via: [[-4400, 8144], [-4400, 8224], [-4411, 8252], [-4457, 8288], [-4692, 8369], [-4719, 8400], [-4766, 8529], [-4797, 8748]]}
- {from: "0200L7-CAMARONES", to: "0200L7-AQUILESSERD", via: [[-4701, 10890], [-4716, 11007], [-4739, 11069], [-4823, 11177], [-5178, 11499]]}
- {from: "0200L7-AQUILESSERD", to: "0200L7-ELROSARIO", via: [[-5445, 11854], [-5739, 12309], [-5919, 12497], [-5943, 12539], [-5953, 12610], [-5942, 12681]]}
- {from: "0200L8-CERROESTRELLA", to: "0200L8-IZTAPALAPA", via: [[5876, -3074], [5812, -3049], [5745, -3045]]}
- {from: "0200L8-IZTAPALAPA", to: "0200L8-ATLALILCO", via: [[4930, -3274]]}
- {from: "0200L8-ATLALILCO", to: "0200L8-ESCUADRON", via: [[4379, -3342], [3690, -3276], [3624, -3237], [3580, -3164], [3573, -3063]]}
- {from: "0200L8-ESCUADRON", to: "0200L8-ACULCO", via: [[3914, -1550]]}
- {from: "0200L8-ACULCO", to: "0200L8-APATLACO", via: [[3899, -1280], [3809, -988]]}
- {from: "0200L8-APATLACO", to: "0200L8-IZTACALCO", via: [[3597, -433]]}
- {from: "0200L8-IZTACALCO", to: "0200L8-COYUYA", via: [[3414, 423], [3279, 722], [3278, 796], [3320, 1075]]}
- {from: "0200L8-COYUYA", to: "0200L8-STAANITA", via: [[3294, 1635], [3254, 1730], [3177, 1771], [2952, 1773], [2876, 1788], [2841, 1807], [2712, 1956]]}
- {from: "0200L8-STAANITA", to: "0200L8-LAVIGA", via: [[2371, 2073], [2186, 2038], [2067, 2054], [2012, 2102]]}
- {from: "0200L8-LAVIGA", to: "0200L8-CHABACANO", via: [[1934, 2415], [1889, 2487], [1617, 2666]]}
- {from: "0200L8-CHABACANO", to: "0200L8-OBRERA", via: [[187, 2764], [130, 2807], [100, 2859], [90, 2915]]}
- {from: "0200L8-DOCTORES", to: "0200L8-SALTOAGUA", via: [[210, 4106]]}
- {from: "0200L8-BELLASARTES", to: "0200L8-GARIBALDI", via: [[577, 6368]]}
- {from: "0200L9-TACUBAYA", to: "0200L9-PATRIOTISMO", via: [[-4405, 1840], [-4322, 1896], [-4197, 1923], [-3989, 1931], [-3931, 1951], [-3829, 2049], [-3781, 2196], [-3735, 2260], [-3682, 2272]]}
- {from: "0200L9-PATRIOTISMO", to: "0200L9-CHILPANCINGO", via: [[-3373, 2183], [-3253, 2196]]}
- {from: "0200L9-LAZAROCAR", to: "0200L9-CHABACANO", via: [[900, 2423], [1025, 2489]]}
- {from: "0200L9-CHABACANO", to: "0200L9-JAMAICA", via: [[1843, 2556], [2051, 2542]]}
- {from: "0200L9-JAMAICA", to: "0200L9-MIXIUHCA", via: [[2483, 2579], [2641, 2572]]}
- {from: "0200L9-MIXIUHCA", to: "0200L9-VELODROMO", via: [[3620, 2485], [3803, 2505]]}
- {from: "0200L9-VELODROMO", to: "0200L9-CIUDADDVA", via: [[4610, 2517], [4918, 2570], [5051, 2576]]}
- {from: "0200L9-PUEBLA", to: "0200L9-PANTITLAN", via: [[6838, 2323], [6935, 2344], [7025, 2402], [7188, 2562], [7257, 2648]]}
- {from: "020L12-TLAHUAC", to: "020L12-TLALTENCO", via: [[13649, -10891], [13594, -10817], [13539, -10784], [13298, -10692], [12884, -10412], [12803, -10345]]}
- {from: "020L12-TLALTENCO", to: "020L12-ZAPOTITLAN", via: [[12477, -9885], [12383, -9823], [12299, -9816]]}
- {from: "020L12-ZAPOTITLAN", to: "020L12-NOPALERA", via: [[11283, -9987], [10978, -9953], [10914, -9925], [10868, -9883], [10787, -9691], [10716, -9621], [10629, -9594]]}
- {from: "020L12-NOPALERA", to: "020L12-OLIVOS", via: [[10140, -9542], [10024, -9517], [9486, -9273]]}
- {from: "020L12-TEZONCO", to: "020L12-PERIFERICOOTE", via: [[8215, -8805], [8160, -8771], [7939, -8545], [7896, -8442], [7883, -8114], [7857, -8034], [7815, -7983]]}
- {from: "020L12-PERIFERICOOTE", to: "020L12-CALLE11", via: [[7275, -7501], [7215, -7472]]}
- {from: "020L12-LOMASESTRELLA", to: "020L12-SANANDRESTO", via: [[5030, -7076], [4939, -7023], [4894, -6956], [4841, -6775], [4784, -6698]]}
- {from: "020L12-SANANDRESTO", to: "020L12-CULHUACAN", via: [[4062, -6341], [4009, -6294], [3965, -6227], [3786, -5697], [3776, -5628]]}
- {from: "020L12-CULHUACAN", to: "020L12-ATLALILCO", via: [[3790, -5163], [3900, -4709]]}
- {from: "020L12-ATLALILCO", to: "020L12-MEXICALTZINGO", via: [[4090, -3551], [4084, -3467], [4031, -3390], [3938, -3330], [3166, -3246], [2578, -3129], [2444, -3156]]}
- {from: "020L12-ERMITA", to: "020L12-EJECENTRAL", via: [[151, -2887]]}
- {from: "020L12-EJECENTRAL", to: "020L12-PARQUEVENADOS", via: [[-886, -2704], [-974, -2646], [-998, -2601], [-1213, -1800], [-1263, -1744]]}
- {from: "020L12-PARQUEVENADOS", to: "020L12-ZAPATA", via: [[-1719, -1662], [-1780, -1666], [-1906, -1714], [-1966, -1722]]}
- {from: "020L12-INSURGENTESSUR", to: "020L12-MIXCOAC", via: [[-3948, -1272]]}
- {from: "0200LA-LAPAZ", to: "0200LA-LOSREYES", via: [[19184, -3658], [19095, -3514], [18815, -3271], [18529, -3099], [18276, -3001], [18026, -2952], [17925, -2951]]}
- {from: "0200LA-LOSREYES", to: "0200LA-STAMARTA", via: [[17457, -3026], [17371, -3027]]}
- {from: "0200LA-STAMARTA", to: "0200LA-ACATITLA", via: [[15329, -2816], [15128, -2756], [14893, -2606]]}
- {from: "0200LA-ACATITLA", to: "0200LA-PENONVIEJO", via: [[13894, -1771]]}
- {from: "0200LA-PENONVIEJO", to: "0200LA-GUELATAO", via: [[12675, -833], [12290, -586]]}
- {from: "0200LA-AGRICOLA", to: "0200LA-PANTITLAN", via: [[7490, 2334], [7404, 2423], [7369, 2509], [7352, 2720], [7369, 2803], [7453, 2953], [7581, 3119]]}
- {from: "0200LB-OLIMPICA", to: "0200LB-ECATEPEC", via: [[11558, 14656]]}
- {from: "0200LB-NEZAHUALCO", to: "0200LB-VILLAARAGON", via: [[9024, 8561], [8949, 8477]]}
- {from: "0200LB-VILLAARAGON", to: "0200LB-BOSQUEARAGON", via: [[8287, 8269]]}
- {from: "0200LB-BOSQUEARAGON", to: "0200LB-DPVOOCEANIA", via: [[7028, 7313]]}
- {from: "0200LB-DPVOOCEANIA", to: "0200LB-OCEANIA", via: [[6680, 7105]]}
- {from: "0200LB-OCEANIA", to: "0200LB-ROMERORUBIO", via: [[5443, 6166]]}
- {from: "0200LB-RFLORESMAGON", to: "0200LB-SANLAZARO", via: [[3756, 5362]]}
- {from: "0200LB-SANLAZARO", to: "0200LB-MORELOS", via: [[3271, 5115], [3210, 5106], [3154, 5130], [3118, 5177], [3109, 5257], [3171, 5625], [3165, 5702], [3136, 5743], [3109, 5765], [3052, 5781], [2772, 5809], [2735, 5832]]}
- {from: "0200LB-MORELOS", to: "0200LB-TEPITO", via: [[2348, 6273], [2283, 6306]]}
- {from: "0200LB-GARIBALDI", to: "0200LB-GUERRERO", via: [[523, 6462]]}
- {from: "0600L1-TASQUENA", to: "0600L1-LASTORRES", via: [[212, -4684], [162, -4688], [128, -4705], [108, -4737], [106, -4796]]}
- {from: "0600L1-NEZAHUALPILLI", to: "0600L1-REGISTROFRAL", via: [[760, -7074], [762, -7177], [741, -7284]]}
- {from: "0600L1-TEXTITLAN", to: "0600L1-ELVERGEL", via: [[345, -8537]]}
- {from: "0600L1-EAZTECA", to: "0600L1-HUIPULCO", via: [[-287, -9447], [-574, -9687], [-595, -9743]]}
- {from: "0600L1-HUIPULCO", to: "0600L1-XOMALI", via: [[-599, -10306], [-572, -10423], [-530, -10488], [-387, -10634]]}
- {from: "0600L1-PERIFERICO", to: "0600L1-TEPEPAN", via: [[737, -11637], [1115, -11737], [1163, -11763]]}
- {from: "0600L1-TEPEPAN", to: "0600L1-LANORIA", via: [[1302, -11898], [1324, -11941], [1664, -12828], [1701, -12900], [1798, -12999]]}
- {from: "0600L1-FCOGOITIA", to: "0600L1-XOCHIMILCO", via: [[3722, -14027]]}
