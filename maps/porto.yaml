# Made by tmap import. Times are averages over these hours, not departures.
#   metro.zip: Tuesday 2026-04-07, 07:00-19:00
#   stcp.zip: Tuesday 2023-09-12, 07:00-19:00
format: 1
name: Porto
credit: "Metro do Porto (April 2026) and STCP (March 2024), CC0; water © OpenStreetMap contributors (ODbL)"
waits: shared
origin: {lat: 41.177, lon: -8.615}
walking:
  radius: 300
  longest: 1500
  speed: 4.8
  detour: 1.3
  except:
  - ["stcp:ALFG1", "stcp:FTN2"]
  - ["stcp:PARR2", "stcp:CHAS1"]
  - ["stcp:PARR2", "stcp:CHAS3"]
  - ["stcp:ALFG1", "stcp:VTC2"]
  - ["stcp:PARR2", "stcp:NOC"]
  - ["stcp:ELVG1", "stcp:JMRR2"]
  - ["stcp:BIC1", "stcp:CHAS1"]
  - ["stcp:BIC3", "stcp:CHAS1"]
  - ["stcp:ELVG1", "stcp:GNR2"]
  - ["stcp:ELVG1", "stcp:GNR3"]
  - ["stcp:ELVG1", "stcp:JMRR1"]
  - ["stcp:ELVG1", "stcp:PLU2"]
  - ["stcp:ELVG1", "stcp:PLU3"]
  - ["stcp:1SBNT", "stcp:PLU3"]
  - ["stcp:ELVG1", "stcp:QSPL2"]
  - ["stcp:BIC1", "stcp:NOC"]
  - ["stcp:BIC3", "stcp:NOC"]
  - ["stcp:ELVG1", "stcp:QSPL1"]
  - ["stcp:ALFG5", "stcp:FTN2"]
  - ["stcp:ALM1", "stcp:ESPL2"]
  - ["stcp:SBNT3", "stcp:PLU3"]
  - ["stcp:ALFG5", "stcp:VTC2"]
  - ["stcp:MCE3", "stcp:NOC"]
  - ["stcp:MCE4", "stcp:NOC"]
  - ["stcp:CAIS1", "stcp:ARRB1"]
  - ["stcp:ALM1", "stcp:ESPL1"]
  - ["stcp:PARR3", "stcp:CHAS1"]
  - ["stcp:ENCO4", "stcp:CHAS1"]
  - ["stcp:ENCO1", "stcp:CHAS1"]
  - ["stcp:LPDZ", "stcp:PLU2"]
  - ["stcp:LPDZ", "stcp:PLU3"]
  - ["stcp:PARR3", "stcp:CHAS3"]
  - ["stcp:ENCO4", "stcp:CHAS3"]
  - ["stcp:ENCO1", "stcp:CHAS3"]
  - ["stcp:PARR3", "stcp:NOC"]
  - ["stcp:FCA", "stcp:NOC"]
  - ["stcp:ENCO4", "stcp:NOC"]
  - ["stcp:ENCO1", "stcp:NOC"]
  - ["stcp:LPDZ", "stcp:QSPL1"]
  - ["stcp:INF1", "stcp:FTN2"]
  - ["stcp:PARR4", "stcp:CHAS1"]
  - ["stcp:INF1", "stcp:GNR2"]
  - ["stcp:MFB2", "stcp:GNR2"]
  - ["stcp:INF1", "stcp:GNR3"]
  - ["stcp:MFB2", "stcp:GNR3"]
  - ["stcp:INF1", "stcp:PLU2"]
  - ["stcp:MFB2", "stcp:PLU2"]
  - ["stcp:INF1", "stcp:PLU3"]
  - ["stcp:MFB2", "stcp:PLU3"]
  - ["stcp:INF1", "stcp:LGAJ3"]
  - ["stcp:MFB2", "stcp:LGAJ3"]
  - ["stcp:INF1", "stcp:VTC2"]
  - ["stcp:PARR4", "stcp:NOC"]
  - ["stcp:INF1", "stcp:CAVE4"]
  - ["stcp:MFB2", "stcp:CAVE4"]
  - ["stcp:MRG2", "stcp:FTN2"]
  - ["stcp:ALFG2", "stcp:FTN2"]
  - ["stcp:TEC", "stcp:CHAS1"]
  - ["stcp:MS1", "stcp:PLU2"]
  - ["stcp:MS1", "stcp:PLU3"]
  - ["stcp:MRG2", "stcp:LGAJ3"]
  - ["stcp:MRG2", "stcp:VTC2"]
  - ["stcp:ALFG2", "stcp:VTC2"]
  - ["stcp:TEC", "stcp:NOC"]
  - ["stcp:MRG2", "stcp:CAVE4"]
  - ["stcp:MRG1", "stcp:FTN2"]
  - ["stcp:RBRI2", "stcp:FTN2"]
  - ["stcp:PTDM2", "stcp:ESPL2"]
  - ["stcp:RBRI2", "stcp:GNR3"]
  - ["stcp:RBRI2", "stcp:PLU2"]
  - ["stcp:RBRI2", "stcp:PLU3"]
  - ["stcp:MRG1", "stcp:LGAJ3"]
  - ["stcp:RBRI2", "stcp:LGAJ3"]
  - ["stcp:MRG1", "stcp:VTC2"]
  - ["stcp:RBRI2", "stcp:VTC2"]
  - ["stcp:PTDM2", "stcp:ESPL1"]
  - ["stcp:MRG1", "stcp:CAVE4"]
  - ["stcp:RBRI2", "stcp:CAVE4"]
  - ["stcp:GND1", "stcp:JMRR2"]
  - ["stcp:GND1", "stcp:ESPL2"]
  - ["stcp:ALM2", "stcp:ESPL2"]
  - ["stcp:GND1", "stcp:PLU2"]
  - ["stcp:GND1", "stcp:PLU3"]
  - ["stcp:GND1", "stcp:QSPL2"]
  - ["stcp:GND1", "stcp:QSPL1"]
  - ["stcp:ALM2", "stcp:QSPL1"]
  - ["stcp:GND1", "stcp:ESPL1"]
  - ["stcp:ALM2", "stcp:ESPL1"]
  - ["stcp:RBRI1", "stcp:FTN2"]
  - ["stcp:BIC2", "stcp:CHAS1"]
  - ["stcp:ENCO2", "stcp:CHAS1"]
  - ["stcp:RBRI1", "stcp:PLU2"]
  - ["stcp:RBRI1", "stcp:PLU3"]
  - ["stcp:RBRI1", "stcp:LGAJ3"]
  - ["stcp:RBRI1", "stcp:VTC2"]
  - ["stcp:BIC2", "stcp:NOC"]
  - ["stcp:ENCO2", "stcp:NOC"]
  - ["stcp:RBRI1", "stcp:CAVE4"]
  - ["stcp:PTDM1", "stcp:ESPL2"]
  - ["stcp:RBR2", "stcp:GNR2"]
  - ["stcp:RBR2", "stcp:GNR3"]
  - ["stcp:RBR2", "stcp:PLU2"]
  - ["stcp:RBR2", "stcp:PLU3"]
  - ["stcp:RBR2", "stcp:LGAJ3"]
  - ["stcp:PTDM1", "stcp:ESPL1"]
  - ["stcp:RBR2", "stcp:CAVE4"]
  - ["stcp:PARR1", "stcp:CHAS1"]
  - ["stcp:PARR1", "stcp:NOC"]
  - ["stcp:MCE1", "stcp:NOC"]
  - ["stcp:MCE1", "stcp:ARRB1"]
  - ["stcp:ELVG2", "stcp:JMRR2"]
  - ["stcp:GND2", "stcp:JMRR2"]
  - ["stcp:GND2", "stcp:ESPL2"]
  - ["stcp:ELVG2", "stcp:GNR2"]
  - ["stcp:RBR1", "stcp:GNR2"]
  - ["stcp:ELVG2", "stcp:GNR3"]
  - ["stcp:RBR1", "stcp:GNR3"]
  - ["stcp:ELVG2", "stcp:JMRR1"]
  - ["stcp:ELVG2", "stcp:PLU2"]
  - ["stcp:RBR1", "stcp:PLU2"]
  - ["stcp:GND2", "stcp:PLU2"]
  - ["stcp:ELVG2", "stcp:PLU3"]
  - ["stcp:RBR1", "stcp:PLU3"]
  - ["stcp:GND2", "stcp:PLU3"]
  - ["stcp:RBR1", "stcp:LGAJ3"]
  - ["stcp:ELVG2", "stcp:QSPL2"]
  - ["stcp:GND2", "stcp:QSPL2"]
  - ["stcp:CAIS2", "stcp:ARRB1"]
  - ["stcp:ELVG2", "stcp:QSPL1"]
  - ["stcp:GND2", "stcp:QSPL1"]
  - ["stcp:GND2", "stcp:ESPL1"]
  - ["stcp:RBR1", "stcp:CAVE4"]
  - ["stcp:ENCO3", "stcp:CHAS1"]
  - ["stcp:ENCO3", "stcp:NOC"]
  - ["stcp:MCE2", "stcp:NOC"]
  - ["stcp:MCE2", "stcp:ARRB1"]
  - ["stcp:BIC4", "stcp:CHAS1"]
  - ["stcp:MS2", "stcp:PLU2"]
  - ["stcp:MS2", "stcp:PLU3"]
  - ["stcp:BIC4", "stcp:NOC"]
  - ["stcp:FTN2", "stcp:ALFG1"]
  - ["stcp:CHAS1", "stcp:PARR2"]
  - ["stcp:CHAS3", "stcp:PARR2"]
  - ["stcp:VTC2", "stcp:ALFG1"]
  - ["stcp:NOC", "stcp:PARR2"]
  - ["stcp:JMRR2", "stcp:ELVG2"]
  - ["stcp:JMRR2", "stcp:GND2"]
  - ["stcp:ESPL2", "stcp:GND2"]
  - ["stcp:GNR2", "stcp:ELVG2"]
  - ["stcp:GNR2", "stcp:RBR1"]
  - ["stcp:ESPL1", "stcp:GND2"]
  - ["stcp:QSPL2", "stcp:ELVG2"]
  - ["stcp:QSPL2", "stcp:GND2"]
  - ["stcp:CAVE4", "stcp:RBR1"]
  - ["stcp:GNR3", "stcp:ELVG2"]
  - ["stcp:GNR3", "stcp:RBR1"]
  - ["stcp:JMRR1", "stcp:ELVG2"]
  - ["stcp:PLU2", "stcp:ELVG2"]
  - ["stcp:PLU2", "stcp:RBR1"]
  - ["stcp:PLU2", "stcp:GND2"]
  - ["stcp:ARRB1", "stcp:CAIS2"]
  - ["stcp:QSPL1", "stcp:ELVG2"]
  - ["stcp:QSPL1", "stcp:GND2"]
  - ["stcp:LGAJ3", "stcp:RBR1"]
  - ["stcp:PLU3", "stcp:ELVG2"]
  - ["stcp:PLU3", "stcp:RBR1"]
  - ["stcp:PLU3", "stcp:GND2"]
  - ["stcp:JMRR2", "stcp:ELVG1"]
  - ["stcp:CHAS1", "stcp:BIC1"]
  - ["stcp:CHAS1", "stcp:BIC3"]
  - ["stcp:GNR2", "stcp:ELVG1"]
  - ["stcp:QSPL2", "stcp:ELVG1"]
  - ["stcp:GNR3", "stcp:ELVG1"]
  - ["stcp:JMRR1", "stcp:ELVG1"]
  - ["stcp:PLU2", "stcp:ELVG1"]
  - ["stcp:QSPL1", "stcp:ELVG1"]
  - ["stcp:PLU3", "stcp:ELVG1"]
  - ["stcp:PLU3", "stcp:1SBNT"]
  - ["stcp:NOC", "stcp:BIC1"]
  - ["stcp:NOC", "stcp:BIC3"]
  - ["stcp:JMRR2", "stcp:GND1"]
  - ["stcp:ESPL2", "stcp:GND1"]
  - ["stcp:ESPL2", "stcp:ALM2"]
  - ["stcp:ESPL1", "stcp:GND1"]
  - ["stcp:ESPL1", "stcp:ALM2"]
  - ["stcp:QSPL2", "stcp:GND1"]
  - ["stcp:PLU2", "stcp:GND1"]
  - ["stcp:QSPL1", "stcp:GND1"]
  - ["stcp:QSPL1", "stcp:ALM2"]
  - ["stcp:PLU3", "stcp:GND1"]
  - ["stcp:FTN2", "stcp:ALFG5"]
  - ["stcp:ESPL2", "stcp:ALM1"]
  - ["stcp:ESPL1", "stcp:ALM1"]
  - ["stcp:ARRB1", "stcp:CAIS1"]
  - ["stcp:VTC2", "stcp:ALFG5"]
  - ["stcp:PLU3", "stcp:SBNT3"]
  - ["stcp:NOC", "stcp:MCE3"]
  - ["stcp:NOC", "stcp:MCE4"]
  - ["stcp:FTN2", "stcp:MRG2"]
  - ["stcp:FTN2", "stcp:ALFG2"]
  - ["stcp:CHAS1", "stcp:TEC"]
  - ["stcp:CAVE4", "stcp:MRG2"]
  - ["stcp:PLU2", "stcp:MS1"]
  - ["stcp:LGAJ3", "stcp:MRG2"]
  - ["stcp:VTC2", "stcp:MRG2"]
  - ["stcp:VTC2", "stcp:ALFG2"]
  - ["stcp:PLU3", "stcp:MS1"]
  - ["stcp:NOC", "stcp:TEC"]
  - ["stcp:ARRB1", "stcp:MCE2"]
  - ["stcp:NOC", "stcp:MCE2"]
  - ["stcp:CHAS1", "stcp:PARR3"]
  - ["stcp:CHAS1", "stcp:ENCO4"]
  - ["stcp:CHAS1", "stcp:ENCO1"]
  - ["stcp:PLU2", "stcp:LPDZ"]
  - ["stcp:CHAS3", "stcp:PARR3"]
  - ["stcp:CHAS3", "stcp:ENCO4"]
  - ["stcp:CHAS3", "stcp:ENCO1"]
  - ["stcp:QSPL1", "stcp:LPDZ"]
  - ["stcp:PLU3", "stcp:LPDZ"]
  - ["stcp:NOC", "stcp:PARR3"]
  - ["stcp:NOC", "stcp:FCA"]
  - ["stcp:NOC", "stcp:ENCO4"]
  - ["stcp:NOC", "stcp:ENCO1"]
  - ["stcp:FTN2", "stcp:INF1"]
  - ["stcp:CHAS1", "stcp:PARR4"]
  - ["stcp:GNR2", "stcp:INF1"]
  - ["stcp:GNR2", "stcp:MFB2"]
  - ["stcp:CAVE4", "stcp:INF1"]
  - ["stcp:CAVE4", "stcp:MFB2"]
  - ["stcp:GNR3", "stcp:INF1"]
  - ["stcp:GNR3", "stcp:MFB2"]
  - ["stcp:PLU2", "stcp:INF1"]
  - ["stcp:PLU2", "stcp:MFB2"]
  - ["stcp:LGAJ3", "stcp:INF1"]
  - ["stcp:LGAJ3", "stcp:MFB2"]
  - ["stcp:VTC2", "stcp:INF1"]
  - ["stcp:PLU3", "stcp:INF1"]
  - ["stcp:PLU3", "stcp:MFB2"]
  - ["stcp:NOC", "stcp:PARR4"]
  - ["stcp:FTN2", "stcp:MRG1"]
  - ["stcp:FTN2", "stcp:RBRI2"]
  - ["stcp:ESPL2", "stcp:PTDM2"]
  - ["stcp:ESPL1", "stcp:PTDM2"]
  - ["stcp:CAVE4", "stcp:MRG1"]
  - ["stcp:CAVE4", "stcp:RBRI2"]
  - ["stcp:GNR3", "stcp:RBRI2"]
  - ["stcp:PLU2", "stcp:RBRI2"]
  - ["stcp:LGAJ3", "stcp:MRG1"]
  - ["stcp:LGAJ3", "stcp:RBRI2"]
  - ["stcp:VTC2", "stcp:MRG1"]
  - ["stcp:VTC2", "stcp:RBRI2"]
  - ["stcp:PLU3", "stcp:RBRI2"]
  - ["stcp:CHAS1", "stcp:BIC4"]
  - ["stcp:PLU2", "stcp:MS2"]
  - ["stcp:PLU3", "stcp:MS2"]
  - ["stcp:NOC", "stcp:BIC4"]
  - ["stcp:FTN2", "stcp:RBRI1"]
  - ["stcp:CHAS1", "stcp:BIC2"]
  - ["stcp:CHAS1", "stcp:ENCO2"]
  - ["stcp:CAVE4", "stcp:RBRI1"]
  - ["stcp:PLU2", "stcp:RBRI1"]
  - ["stcp:LGAJ3", "stcp:RBRI1"]
  - ["stcp:VTC2", "stcp:RBRI1"]
  - ["stcp:PLU3", "stcp:RBRI1"]
  - ["stcp:NOC", "stcp:BIC2"]
  - ["stcp:NOC", "stcp:ENCO2"]
  - ["stcp:CHAS1", "stcp:ENCO3"]
  - ["stcp:NOC", "stcp:ENCO3"]
  - ["stcp:CHAS1", "stcp:PARR1"]
  - ["stcp:ARRB1", "stcp:MCE1"]
  - ["stcp:NOC", "stcp:PARR1"]
  - ["stcp:NOC", "stcp:MCE1"]
  - ["stcp:ESPL2", "stcp:PTDM1"]
  - ["stcp:GNR2", "stcp:RBR2"]
  - ["stcp:ESPL1", "stcp:PTDM1"]
  - ["stcp:CAVE4", "stcp:RBR2"]
  - ["stcp:GNR3", "stcp:RBR2"]
  - ["stcp:PLU2", "stcp:RBR2"]
  - ["stcp:LGAJ3", "stcp:RBR2"]
  - ["stcp:PLU3", "stcp:RBR2"]
  - ["stcp:FTV2", "stcp:MATM6"]
  - ["stcp:PMV1", "stcp:MATM6"]
  - ["stcp:FSCA1", "stcp:MATM6"]
  - ["stcp:FTV1", "stcp:MATM6"]
  - ["stcp:FSCA2", "stcp:MATM6"]
  - ["stcp:QSTG1", "stcp:MATM6"]
  - ["stcp:PMV2", "stcp:MATM6"]
  - ["stcp:QSTG2", "stcp:MATM6"]
  - ["stcp:FTV2", "stcp:LOTA1"]
  - ["stcp:FSCA1", "stcp:LOTA1"]
  - ["stcp:FTV1", "stcp:LOTA1"]
  - ["stcp:FSCA2", "stcp:LOTA1"]
  - ["stcp:QSTG1", "stcp:SMAT2"]
  - ["stcp:C61", "stcp:SMAT2"]
  - ["stcp:C62", "stcp:SMAT2"]
  - ["stcp:FTV2", "stcp:LOTA2"]
  - ["stcp:FSCA1", "stcp:LOTA2"]
  - ["stcp:FSCA2", "stcp:LOTA2"]
  - ["stcp:C62", "stcp:SMAT3"]
  - ["stcp:QSTG1", "stcp:SMAT3"]
  - ["stcp:QSTG2", "stcp:SMAT3"]
  - ["stcp:FTV2", "stcp:PDZ3"]
  - ["stcp:FTV2", "stcp:SP5"]
  - ["stcp:PMV1", "stcp:SP5"]
  - ["stcp:FSCA1", "stcp:SP5"]
  - ["stcp:FTV1", "stcp:SP5"]
  - ["stcp:FSCA2", "stcp:SP5"]
  - ["stcp:PMV2", "stcp:SP5"]
  - ["stcp:QSTG2", "stcp:SP5"]
  - ["stcp:QTC2", "stcp:RGDI3"]
  - ["stcp:FTV2", "stcp:MATM2"]
  - ["stcp:PMV1", "stcp:MATM2"]
  - ["stcp:FSCA1", "stcp:MATM2"]
  - ["stcp:FTV1", "stcp:MATM2"]
  - ["stcp:FSCA2", "stcp:MATM2"]
  - ["stcp:QSTG1", "stcp:MATM2"]
  - ["stcp:PMV2", "stcp:MATM2"]
  - ["stcp:QSTG2", "stcp:MATM2"]
  - ["stcp:FSCA2", "stcp:MATM3"]
  - ["stcp:QSTG1", "stcp:MATM3"]
  - ["stcp:PMV2", "stcp:MATM3"]
  - ["stcp:QSTG2", "stcp:MATM3"]
  - ["stcp:FTV2", "stcp:MATM3"]
  - ["stcp:FTV1", "stcp:MATM3"]
  - ["stcp:FSCA1", "stcp:MATM3"]
  - ["stcp:PMV1", "stcp:MATM3"]
  - ["stcp:APDL2", "stcp:SP4"]
  - ["stcp:FSCA1", "stcp:SP4"]
  - ["stcp:PMV1", "stcp:SP4"]
  - ["stcp:FTV2", "stcp:SP4"]
  - ["stcp:APDL1", "stcp:SP4"]
  - ["stcp:FTV1", "stcp:SP4"]
  - ["stcp:FSCA2", "stcp:SP4"]
  - ["stcp:QSTG1", "stcp:SP4"]
  - ["stcp:QSTG2", "stcp:SP4"]
  - ["stcp:PMV2", "stcp:SP4"]
  - ["stcp:C62", "stcp:SMAT4"]
  - ["stcp:QSTG1", "stcp:SMAT4"]
  - ["stcp:QSTG2", "stcp:SMAT4"]
  - ["stcp:FTV2", "stcp:MATM1"]
  - ["stcp:PMV1", "stcp:MATM1"]
  - ["stcp:FSCA1", "stcp:MATM1"]
  - ["stcp:FTV1", "stcp:MATM1"]
  - ["stcp:FSCA2", "stcp:MATM1"]
  - ["stcp:QSTG1", "stcp:MATM1"]
  - ["stcp:PMV2", "stcp:MATM1"]
  - ["stcp:QSTG2", "stcp:MATM1"]
  - ["stcp:QTC2", "stcp:PTLS3"]
  - ["stcp:QTC1", "stcp:PTLS3"]
  - ["stcp:HIPD", "stcp:PTLS3"]
  - ["stcp:C61", "stcp:SMAT1"]
  - ["stcp:C62", "stcp:SMAT1"]
  - ["stcp:APDL1", "stcp:SP2"]
  - ["stcp:FTV1", "stcp:SP2"]
  - ["stcp:APDL2", "stcp:SP2"]
  - ["stcp:FSCA1", "stcp:SP2"]
  - ["stcp:FTV2", "stcp:SP2"]
  - ["stcp:PMV1", "stcp:SP2"]
  - ["stcp:FSCA2", "stcp:SP2"]
  - ["stcp:PMV2", "stcp:SP2"]
  - ["stcp:QSTG2", "stcp:SP2"]
  - ["stcp:FTV2", "stcp:SP1"]
  - ["stcp:PMV1", "stcp:SP1"]
  - ["stcp:APDL2", "stcp:SP1"]
  - ["stcp:FSCA1", "stcp:SP1"]
  - ["stcp:APDL1", "stcp:SP1"]
  - ["stcp:FTV1", "stcp:SP1"]
  - ["stcp:FSCA2", "stcp:SP1"]
  - ["stcp:PMV2", "stcp:SP1"]
  - ["stcp:QSTG2", "stcp:SP1"]
  - ["stcp:MATM6", "stcp:FTV1"]
  - ["stcp:MATM6", "stcp:FTV2"]
  - ["stcp:MATM6", "stcp:PMV1"]
  - ["stcp:MATM6", "stcp:FSCA1"]
  - ["stcp:MATM6", "stcp:FSCA2"]
  - ["stcp:MATM6", "stcp:QSTG1"]
  - ["stcp:MATM6", "stcp:PMV2"]
  - ["stcp:MATM6", "stcp:QSTG2"]
  - ["stcp:SMAT3", "stcp:C62"]
  - ["stcp:SMAT3", "stcp:QSTG1"]
  - ["stcp:SMAT3", "stcp:QSTG2"]
  - ["stcp:LOTA2", "stcp:FTV2"]
  - ["stcp:LOTA2", "stcp:FSCA1"]
  - ["stcp:LOTA2", "stcp:FSCA2"]
  - ["stcp:LOTA1", "stcp:FTV1"]
  - ["stcp:LOTA1", "stcp:FTV2"]
  - ["stcp:LOTA1", "stcp:FSCA1"]
  - ["stcp:LOTA1", "stcp:FSCA2"]
  - ["stcp:SMAT2", "stcp:QSTG1"]
  - ["stcp:SMAT2", "stcp:C61"]
  - ["stcp:SMAT2", "stcp:C62"]
  - ["stcp:RGDI3", "stcp:QTC2"]
  - ["stcp:MATM1", "stcp:FTV1"]
  - ["stcp:MATM1", "stcp:FTV2"]
  - ["stcp:MATM1", "stcp:PMV1"]
  - ["stcp:MATM1", "stcp:FSCA1"]
  - ["stcp:MATM1", "stcp:FSCA2"]
  - ["stcp:MATM1", "stcp:QSTG1"]
  - ["stcp:MATM1", "stcp:PMV2"]
  - ["stcp:MATM1", "stcp:QSTG2"]
  - ["stcp:SP5", "stcp:FTV1"]
  - ["stcp:SP5", "stcp:FTV2"]
  - ["stcp:SP5", "stcp:PMV1"]
  - ["stcp:SP5", "stcp:FSCA1"]
  - ["stcp:SP5", "stcp:FSCA2"]
  - ["stcp:SP5", "stcp:PMV2"]
  - ["stcp:SP5", "stcp:QSTG2"]
  - ["stcp:MATM2", "stcp:FTV1"]
  - ["stcp:MATM2", "stcp:FTV2"]
  - ["stcp:MATM2", "stcp:PMV1"]
  - ["stcp:MATM2", "stcp:FSCA1"]
  - ["stcp:MATM2", "stcp:FSCA2"]
  - ["stcp:MATM2", "stcp:QSTG1"]
  - ["stcp:MATM2", "stcp:PMV2"]
  - ["stcp:MATM2", "stcp:QSTG2"]
  - ["stcp:MATM3", "stcp:FSCA2"]
  - ["stcp:MATM3", "stcp:QSTG1"]
  - ["stcp:MATM3", "stcp:PMV2"]
  - ["stcp:MATM3", "stcp:QSTG2"]
  - ["stcp:MATM3", "stcp:FTV2"]
  - ["stcp:MATM3", "stcp:FSCA1"]
  - ["stcp:MATM3", "stcp:PMV1"]
  - ["stcp:MATM3", "stcp:FTV1"]
  - ["stcp:SP4", "stcp:APDL1"]
  - ["stcp:SP4", "stcp:FTV1"]
  - ["stcp:SP4", "stcp:PMV1"]
  - ["stcp:SP4", "stcp:FTV2"]
  - ["stcp:SP4", "stcp:APDL2"]
  - ["stcp:SP4", "stcp:FSCA1"]
  - ["stcp:SP4", "stcp:FSCA2"]
  - ["stcp:SP4", "stcp:QSTG1"]
  - ["stcp:SP4", "stcp:QSTG2"]
  - ["stcp:SP4", "stcp:PMV2"]
  - ["stcp:SMAT4", "stcp:C62"]
  - ["stcp:SMAT4", "stcp:QSTG1"]
  - ["stcp:SMAT4", "stcp:QSTG2"]
  - ["stcp:PTLS3", "stcp:QTC1"]
  - ["stcp:PTLS3", "stcp:QTC2"]
  - ["stcp:PTLS3", "stcp:HIPD"]
  - ["stcp:SMAT1", "stcp:C62"]
  - ["stcp:SMAT1", "stcp:C61"]
  - ["stcp:SP2", "stcp:APDL1"]
  - ["stcp:SP2", "stcp:FTV1"]
  - ["stcp:SP2", "stcp:FTV2"]
  - ["stcp:SP2", "stcp:PMV1"]
  - ["stcp:SP2", "stcp:FSCA2"]
  - ["stcp:SP2", "stcp:PMV2"]
  - ["stcp:SP2", "stcp:QSTG2"]
  - ["stcp:SP2", "stcp:APDL2"]
  - ["stcp:SP2", "stcp:FSCA1"]
  - ["stcp:PDZ3", "stcp:FTV2"]
  - ["stcp:SP1", "stcp:APDL1"]
  - ["stcp:SP1", "stcp:FTV1"]
  - ["stcp:SP1", "stcp:FTV2"]
  - ["stcp:SP1", "stcp:PMV1"]
  - ["stcp:SP1", "stcp:APDL2"]
  - ["stcp:SP1", "stcp:FSCA1"]
  - ["stcp:SP1", "stcp:FSCA2"]
  - ["stcp:SP1", "stcp:PMV2"]
  - ["stcp:SP1", "stcp:QSTG2"]
stops:
- {id: "metro:5697", name: "24 de Agosto", x: 1394, y: -3136}
- {id: "metro:5698", name: Baguim, x: 5784, y: 953}
- {id: "metro:5699", name: Bolhão, x: 762, y: -3027}
- {id: "metro:5700", name: Brito Capelo, x: -6400, y: 768}
- {id: "metro:5701", name: Câmara Matosinhos, x: -5543, y: 411}
- {id: "metro:5702", name: Campainha, x: 5109, y: 717}
- {id: "metro:5703", name: Campanhã, x: 2407, y: -2942}
- {id: "metro:5704", name: Carolina Michaelis, x: -606, y: -2048}
- {id: "metro:5705", name: Carreira, x: 5975, y: 314}
- {id: "metro:5706", name: Casa da Música, x: -1112, y: -1826}
- {id: "metro:5707", name: Contumil, x: 3043, y: -1255}
- {id: "metro:5708", name: Estádio do Dragão, x: 2727, y: -1810}
- {id: "metro:5709", name: Estádio do Mar, x: -3866, y: 975}
- {id: "metro:5710", name: Fânzeres, x: 6031, y: -634}
- {id: "metro:5711", name: Francos, x: -1787, y: -1273}
- {id: "metro:5712", name: Heroísmo, x: 1843, y: -3369}
- {id: "metro:5713", name: Lapa, x: -144, y: -2212}
- {id: "metro:5714", name: Levada, x: 4426, y: -138}
- {id: "metro:5715", name: Matosinhos Sul, x: -6156, y: 352}
- {id: "metro:5716", name: Mercado, x: -6561, y: 1165}
- {id: "metro:5717", name: Nasoni, x: 3154, y: -693}
- {id: "metro:5718", name: Nau Vitória, x: 3470, y: -320}
- {id: "metro:5719", name: Parque de Real, x: -4900, y: 235}
- {id: "metro:5720", name: Pedro Hispano, x: -4288, y: 376}
- {id: "metro:5721", name: Ramalde, x: -2240, y: -449}
- {id: "metro:5722", name: Rio Tinto, x: 4581, y: 269}
- {id: "metro:5723", name: Senhor de Matosinhos, x: -5869, y: 1246}
- {id: "metro:5724", name: Senhora da Hora, x: -3303, y: 1234}
- {id: "metro:5725", name: NorteShopping I Sete Bicas, x: -3109, y: 603}
- {id: "metro:5726", name: Trindade, x: 477, y: -2749}
- {id: "metro:5727", name: Vasco da Gama, x: -3853, y: 1472}
- {id: "metro:5728", name: Venda Nova, x: 6113, y: -205}
- {id: "metro:5729", name: Viso, x: -2636, y: 28}
- {id: "metro:5730", name: Alto de Pega, x: -10899, y: 20865}
- {id: "metro:5731", name: Árvore, x: -9253, y: 18169}
- {id: "metro:5732", name: Azurara, x: -9468, y: 18789}
- {id: "metro:5733", name: Crestins, x: -3481, y: 6228}
- {id: "metro:5734", name: Custóias, x: -3395, y: 2590}
- {id: "metro:5735", name: Espaço Natureza, x: -8678, y: 16037}
- {id: "metro:5736", name: Esposade, x: -3309, y: 4344}
- {id: "metro:5737", name: Fonte do Cuco, x: -3412, y: 1908}
- {id: "metro:5739", name: Lidador, x: -4437, y: 8668}
- {id: "metro:5740", name: Mindelo, x: -8303, y: 15354}
- {id: "metro:5741", name: Modivas Centro, x: -7050, y: 12974}
- {id: "metro:5742", name: VC Fashion Outlet I Modivas, x: -7449, y: 13731}
- {id: "metro:5743", name: Modivas Sul, x: -6587, y: 12037}
- {id: "metro:5744", name: Pedras Rubras, x: -3917, y: 7698}
- {id: "metro:5745", name: Portas Fronhas, x: -11262, y: 21344}
- {id: "metro:5746", name: Póvoa de Varzim, x: -11975, y: 22364}
- {id: "metro:5747", name: Santa Clara, x: -10112, y: 19679}
- {id: "metro:5748", name: São Brás, x: -11644, y: 21845}
- {id: "metro:5749", name: Varziela, x: -8848, y: 17482}
- {id: "metro:5750", name: Verdes, x: -3617, y: 6811}
- {id: "metro:5752", name: Vila do Conde, x: -10451, y: 20249}
- {id: "metro:5753", name: Vilar do Pinheiro, x: -5400, y: 10375}
- {id: "metro:5754", name: Araújo, x: -2174, y: 4438}
- {id: "metro:5755", name: Cândido dos Reis, x: -2904, y: 2635}
- {id: "metro:5756", name: Castêlo da Maia, x: -166, y: 9535}
- {id: "metro:5757", name: Custió, x: -2008, y: 5042}
- {id: "metro:5760", name: Fórum Maia, x: -748, y: 6408}
- {id: "metro:5761", name: ISMAI, x: -32, y: 10220}
- {id: "metro:5762", name: Mandim, x: -1114, y: 8515}
- {id: "metro:5763", name: Parque Maia, x: -996, y: 5784}
- {id: "metro:5764", name: Pias, x: -2688, y: 3473}
- {id: "metro:5765", name: Zona Indústrial, x: -1134, y: 7447}
- {id: "metro:5766", name: Aliados, x: 339, y: -3160}
- {id: "metro:5767", name: Câmara Gaia, x: 744, y: -5263}
- {id: "metro:5768", name: Combatentes, x: 1384, y: -1301}
- {id: "metro:5769", name: D. João II, x: 734, y: -6376}
- {id: "metro:5770", name: Faria Guimarães, x: 490, y: -2199}
- {id: "metro:5771", name: General Torres, x: 629, y: -4796}
- {id: "metro:5772", name: IPO, x: 877, y: 473}
- {id: "metro:5773", name: Jardim do Morro, x: 532, y: -4377}
- {id: "metro:5774", name: João de Deus, x: 784, y: -5664}
- {id: "metro:5775", name: Marquês, x: 898, y: -1766}
- {id: "metro:5776", name: Pólo Universitário, x: 954, y: -306}
- {id: "metro:5777", name: Salgueiros, x: 1361, y: -813}
- {id: "metro:5778", name: São Bento, x: 350, y: -3565}
- {id: "metro:5782", name: Aeroporto, x: -4556, y: 6681}
- {id: "metro:5783", name: Botica, x: -4202, y: 6730}
- {id: "metro:5791", name: Hospital São João, x: 1068, y: 696}
- {id: "metro:5792", name: Santo Ovídio, x: 707, y: -6833}
- {id: "metro:5811", name: Hospital Santos Silva, x: 2002, y: -7922}
- {id: "metro:5812", name: Manuel Leão, x: 1259, y: -7377}
- {id: "metro:5813", name: Vila d'Este, x: 2200, y: -8704}
- {id: "stcp:CREI1", name: Cristo Rei, x: -4288, y: -1908}
- {id: "stcp:DAFC2", name: Dr. Afonso Cordeiro, x: -5902, y: -399}
- {id: "stcp:FCH2", name: Funchal, x: -5780, y: -1659}
- {id: "stcp:JNN2", name: Jacinto Nunes, x: -5597, y: -2062}
- {id: "stcp:NEVG1", name: Nevogilde, x: -5363, y: -1754}
- {id: "stcp:RCRT2", name: R. Crasto, x: -4745, y: -1668}
- {id: "stcp:RCRT1", name: R. Crasto, x: -4744, y: -1685}
- {id: "stcp:CPL", name: Campo Lindo, x: 379, y: -994}
- {id: "stcp:SVT4", name: Silva Tapada, x: 1819, y: -1054}
- {id: "stcp:VFM3", name: Vale Formoso, x: 202, y: -1183}
- {id: "stcp:VFM1", name: Vale Formoso, x: 350, y: -1255}
- {id: "stcp:HSJ10", name: Hosp. S. João (Circunvalação), x: 1276, y: 680}
- {id: "stcp:SP", name: Serpa Pinto, x: -489, y: -1523}
- {id: "stcp:HSJ3", name: Hosp. S. João (Metro), x: 1077, y: 699}
- {id: "stcp:IPO2", name: Inst. Oncologia, x: 938, y: 704}
- {id: "stcp:CONS2", name: Constituição, x: 504, y: -1520}
- {id: "stcp:BRCV", name: Br. Carvalhido, x: -668, y: -881}
- {id: "stcp:BVLH3", name: Bica Velha, x: -522, y: -1062}
- {id: "stcp:ARS8", name: Areosa, x: 2692, y: 411}
- {id: "stcp:AA1", name: Alto da Areosa, x: 2595, y: 200}
- {id: "stcp:ASPL1", name: Asprela, x: 858, y: 829}
- {id: "stcp:CI32", name: Cintura Interna, x: 149, y: -375}
- {id: "stcp:BJ1", name: Bento Júnior, x: 935, y: -1291}
- {id: "stcp:CONS1", name: Constituição, x: 728, y: -1465}
- {id: "stcp:CF1", name: Conde Ferreira, x: 2138, y: -825}
- {id: "stcp:CF2", name: Conde Ferreira, x: 2146, y: -796}
- {id: "stcp:AA2", name: Alto da Areosa, x: 2583, y: 210}
- {id: "stcp:OUTE3", name: Outeiro, x: 1467, y: -692}
- {id: "stcp:OUTE4", name: Outeiro, x: 1441, y: -640}
- {id: "stcp:RCON", name: R. Contumil, x: 2362, y: -754}
- {id: "stcp:CHC1", name: Chancidro, x: -2281, y: 7878}
- {id: "stcp:SGMC2", name: S. Gemil (Caminho Ferro), x: 2769, y: 2103}
- {id: "stcp:PCUA2", name: Pícua, x: 3773, y: 3045}
- {id: "stcp:AST2", name: Águas Santas, x: 3087, y: 3682}
- {id: "stcp:PND3", name: Penedos, x: 871, y: 5201}
- {id: "stcp:MFP2", name: M. Ferreira Pinto, x: 935, y: 5028}
- {id: "stcp:AZN2", name: Azenha Nova, x: 626, y: 3415}
- {id: "stcp:BH1", name: Belo Horizonte, x: 8464, y: -2586}
- {id: "stcp:ENV", name: Estrada Nova, x: 3954, y: 476}
- {id: "stcp:SSB1", name: S. Sebastião, x: 5605, y: -479}
- {id: "stcp:ARDG1", name: Ardegães, x: 3961, y: 5442}
- {id: "stcp:RMOS1", name: R. do Mosteiro, x: 2874, y: 3450}
- {id: "stcp:RGLO1", name: Rod. Gonçalves Lage, x: 1530, y: 3331}
- {id: "stcp:MAIA3", name: Maia (Câmara), x: -526, y: 6156}
- {id: "stcp:BRR1", name: Barreiros, x: 7766, y: -1992}
- {id: "stcp:ASOT2", name: Alto de Soutelo, x: 5747, y: -1192}
- {id: "stcp:STE1", name: S.ta Eulália, x: 7146, y: -1885}
- {id: "stcp:TCRZ1", name: Tv. Cruzes, x: 5480, y: -1811}
- {id: "stcp:SCT4", name: S. Caetano, x: 4583, y: -836}
- {id: "stcp:TCRZ2", name: Tv. Cruzes, x: 5475, y: -1785}
- {id: "stcp:PARR3", name: Ponte Arrábida, x: -2181, y: -3176}
- {id: "stcp:OLV3", name: Oliveiras, x: -5861, y: 5068}
- {id: "stcp:PINH2", name: Pinheiro, x: 6025, y: 4711}
- {id: "stcp:PINT2", name: Pinta, x: -512, y: 7265}
- {id: "stcp:QULH1", name: Quelhas, x: 3006, y: 4649}
- {id: "stcp:VRM2", name: Vermoim, x: 696, y: 7285}
- {id: "stcp:QNV1", name: Quinta Nova, x: 427, y: 6495}
- {id: "stcp:CAM1", name: Carlos Amarante, x: 113, y: -173}
- {id: "stcp:COVH4", name: Covilhã, x: 8724, y: -2758}
- {id: "stcp:SCT2", name: S. Caetano, x: 4673, y: -927}
- {id: "stcp:OTH2", name: Outeirinho, x: 5289, y: -924}
- {id: "stcp:CRRS1", name: Carreiros, x: 3727, y: 1934}
- {id: "stcp:CRRS2", name: Carreiros, x: 3715, y: 1928}
- {id: "stcp:TVFO1", name: Tv. Forno, x: 3408, y: 1937}
- {id: "stcp:LDD6", name: Lidador /Hospital, x: -3977, y: 19}
- {id: "stcp:TSL1", name: Tv. Simões Lopes, x: 4977, y: 5754}
- {id: "stcp:TSL2", name: Tv. Simões Lopes, x: 4973, y: 5767}
- {id: "stcp:FRCL2", name: Francelos-Praia, x: -3392, y: -10712}
- {id: "stcp:CDFT2", name: Cedofeita, x: -2003, y: -9265}
- {id: "stcp:JP3", name: José Portugal, x: -1685, y: -9080}
- {id: "stcp:BCH1", name: Bicheiros, x: -2334, y: -9285}
- {id: "stcp:BCH2", name: Bicheiros, x: -2324, y: -9296}
- {id: "stcp:BELA2", name: Bela, x: -2762, y: -9280}
- {id: "stcp:RCD1", name: Roçadas, x: -3149, y: -9235}
- {id: "stcp:RCD2", name: Roçadas, x: -3152, y: -9274}
- {id: "stcp:PMEL1", name: Pereira Melo, x: -3262, y: -9172}
- {id: "stcp:NTRT2", name: Nuno Tristão, x: -3212, y: -9467}
- {id: "stcp:ISNT1", name: Infante Santo, x: -3233, y: -9826}
- {id: "stcp:ISNT2", name: Infante Santo, x: -3216, y: -9827}
- {id: "stcp:VGM1", name: Vasco Gama, x: -3166, y: -10087}
- {id: "stcp:VGM2", name: Vasco Gama, x: -3165, y: -10099}
- {id: "stcp:ACBL2", name: Álvares Cabral, x: -3408, y: -10150}
- {id: "stcp:ISG1", name: Infante Sagres, x: -3405, y: -10350}
- {id: "stcp:ISG2", name: Infante Sagres, x: -3387, y: -10373}
- {id: "stcp:RNF1", name: R. Nova da Fonte, x: 5751, y: 4825}
- {id: "stcp:RNF2", name: R. Nova da Fonte, x: 5729, y: 4865}
- {id: "stcp:BOVT1", name: Boavista, x: 5571, y: 5868}
- {id: "stcp:VLR1", name: Vilar, x: 5898, y: 6141}
- {id: "stcp:AHRQ1", name: D. Afonso Henriques, x: 6562, y: 6531}
- {id: "stcp:AHRQ2", name: Afonso Henriques, x: 6562, y: 6590}
- {id: "stcp:FNT1", name: Fonte, x: 6928, y: 6814}
- {id: "stcp:MANH2", name: Maninhos, x: 284, y: 6035}
- {id: "stcp:MS2", name: Mouzinho  Silveira, x: 136, y: -3732}
- {id: "stcp:JA1", name: Jardins da Arrábida, x: -2060, y: -4229}
- {id: "stcp:BRNS", name: Bernardo Santareno, x: -4824, y: -34}
- {id: "stcp:ACAR", name: António  Carneiro, x: -5084, y: 22}
- {id: "stcp:BRBQ4", name: Bairro da Biquinha, x: -4975, y: -192}
- {id: "stcp:CSRT3", name: C. Saúde Rio Tinto, x: 4488, y: -270}
- {id: "stcp:CSRT4", name: C. Saúde de Rio Tinto, x: 4508, y: -304}
- {id: "stcp:DCS3", name: David Correia da Silva, x: 4574, y: -507}
- {id: "stcp:DCS4", name: David Correia da Silva, x: 4577, y: -503}
- {id: "stcp:PRFL", name: Pr. Filipa de Lencastre, x: 187, y: -3191}
- {id: "stcp:CLRG", name: Clérigos, x: 9, y: -3493}
- {id: "stcp:PING3", name: Praia dos Ingleses, x: -5321, y: -2699}
- {id: "stcp:PORI2", name: Praia do Ourigo, x: -5100, y: -3072}
- {id: "stcp:JD2", name: João de Deus, x: 783, y: -5754}
- {id: "stcp:RAL3", name: Real, x: -2790, y: 7518}
- {id: "stcp:RAL4", name: Real, x: -2813, y: 7464}
- {id: "stcp:MAIA", name: Maia, x: -741, y: 6202}
- {id: "stcp:SM5", name: Sá e Melo, x: 295, y: 2113}
- {id: "stcp:VLR5", name: Vilar, x: 72, y: 2032}
- {id: "stcp:PDV3", name: Pedra Verde, x: -154, y: 1816}
- {id: "stcp:ARS3", name: Areosa, x: 2635, y: 402}
- {id: "stcp:PLIM2", name: Pires de Lima, x: 1487, y: -1197}
- {id: "stcp:AVC2", name: Aval Cima, x: 961, y: -980}
- {id: "stcp:AVTE1", name: Almeida Valente, x: 306, y: -32}
- {id: "stcp:AVTE2", name: Almeida Valente, x: 291, y: -20}
- {id: "stcp:CVLO", name: Covelo, x: 637, y: -1157}
- {id: "stcp:ISEP1", name: I.S.E.P., x: 490, y: 175}
- {id: "stcp:VLN1", name: Vila Nova, x: -4131, y: -489}
- {id: "stcp:TVG2", name: Travagem, x: 5113, y: 5480}
- {id: "stcp:FND1", name: Fundição, x: 7150, y: 3558}
- {id: "stcp:VASG2", name: Vasco da Gama, x: 5338, y: 4343}
- {id: "stcp:PIC1", name: Picão, x: -3745, y: -5022}
- {id: "stcp:JGD1", name: Jorge Dias, x: -4400, y: -5050}
- {id: "stcp:PCTO2", name: Praceta Oliveiras, x: -1207, y: -7305}
- {id: "stcp:GENT2", name: General Torres, x: 616, y: -4800}
- {id: "stcp:ISS2", name: Isolino Sousa, x: -1959, y: -7712}
- {id: "stcp:SAN1", name: Sto. António, x: -2117, y: -8073}
- {id: "stcp:MVTO1", name: Moinho Vento, x: -3702, y: -8127}
- {id: "stcp:SALM1", name: Salgueiro Maia, x: 2144, y: -8401}
- {id: "stcp:VIS4", name: Viso, x: -2378, y: 56}
- {id: "stcp:TVFO2", name: Tv. Forno, x: 3432, y: 1927}
- {id: "stcp:PMEL2", name: Pereira Melo, x: -3246, y: -9161}
- {id: "stcp:FNTE1", name: Fonte, x: 5809, y: 4810}
- {id: "stcp:ERMD1", name: Ermida, x: 6207, y: 5024}
- {id: "stcp:HSJ1", name: Hosp. S. João (Metro), x: 1040, y: 711}
- {id: "stcp:PAST1", name: Pasteleira, x: -3308, y: -2360}
- {id: "stcp:CPOV1", name: Casa do Povo, x: -4934, y: 4632}
- {id: "stcp:PLNT1", name: Planetário, x: -1949, y: -2658}
- {id: "stcp:GFR1", name: Godinho Faria, x: 245, y: 1779}
- {id: "stcp:GFR2", name: Godinho Faria, x: 177, y: 1779}
- {id: "stcp:CNV2", name: Cemitério Novo, x: 533, y: 3009}
- {id: "stcp:CVD2", name: Cavadas, x: 1484, y: 1294}
- {id: "stcp:RCT1", name: R. Centro, x: 814, y: 1570}
- {id: "stcp:RCT2", name: R. Centro, x: 788, y: 1597}
- {id: "stcp:PDV1", name: Pedra Verde, x: -67, y: 1736}
- {id: "stcp:PDV2", name: Pedra Verde, x: -79, y: 1756}
- {id: "stcp:OG", name: Oliveira Gaio, x: 903, y: 1175}
- {id: "stcp:SMM2", name: S. Mamede, x: 289, y: 1701}
- {id: "stcp:ISEP2", name: I.S.E.P., x: 476, y: 144}
- {id: "stcp:BLG1", name: Berlengas, x: 106, y: 358}
- {id: "stcp:BLG2", name: Berlengas, x: 87, y: 280}
- {id: "stcp:BRA1", name: Br. do Amial, x: -425, y: -61}
- {id: "stcp:CSP1", name: C. Saúde Paranhos, x: 220, y: -908}
- {id: "stcp:UFP1", name: Univ. F. Pessoa, x: 492, y: -492}
- {id: "stcp:CONS3", name: Constituição, x: 339, y: -1505}
- {id: "stcp:COMB2", name: Combatentes, x: 1196, y: -1379}
- {id: "stcp:SAL2", name: Salgueiros, x: 1308, y: -800}
- {id: "stcp:CI21", name: Cintura Interna, x: -949, y: -470}
- {id: "stcp:CI31", name: Cintura Interna, x: 151, y: -343}
- {id: "stcp:LGCL1", name: Lgo. Campo Lindo, x: 588, y: -801}
- {id: "stcp:CPSF2", name: Capela Sra. Fátima, x: -358, y: -225}
- {id: "stcp:CPU2", name: Capuchinhos, x: -228, y: 649}
- {id: "stcp:ALVT2", name: Almeida Valente, x: 462, y: -211}
- {id: "stcp:AML1", name: Amial, x: 132, y: 612}
- {id: "stcp:AML4", name: Amial, x: 133, y: 786}
- {id: "stcp:ISEP3", name: Isep/Agra, x: 588, y: -66}
- {id: "stcp:ISEP4", name: Isep/Agra, x: 575, y: -59}
- {id: "stcp:ACN1", name: António Cândido, x: 379, y: -1392}
- {id: "stcp:CSJ4", name: Campus S. João, x: 802, y: 308}
- {id: "stcp:ACO2", name: António Coelho, x: 2479, y: -3}
- {id: "stcp:VFM2", name: Vale Formoso, x: 198, y: -1162}
- {id: "stcp:MLAR2", name: Manuel Laranjeira, x: 1343, y: -423}
- {id: "stcp:RBD2", name: Rebordãos, x: 3578, y: 354}
- {id: "stcp:SVP1", name: Silva Porto, x: -174, y: -1044}
- {id: "stcp:SVP2", name: Silva Porto, x: -193, y: -1060}
- {id: "stcp:SVT1", name: Silva Tapada, x: 1809, y: -1158}
- {id: "stcp:SVT3", name: Silva Tapada, x: 1822, y: -1068}
- {id: "stcp:SMM4", name: S. Mamede, x: 591, y: 1748}
- {id: "stcp:PCTV1", name: Picoutos (Viaduto), x: -408, y: 1636}
- {id: "stcp:PCTV2", name: Picoutos (Viaduto), x: -463, y: 1612}
- {id: "stcp:VN2", name: Via Norte, x: -1030, y: 1566}
- {id: "stcp:SSD1", name: Santos Dias, x: 654, y: 2363}
- {id: "stcp:PLG1", name: Padrão da Légua, x: -1558, y: 1733}
- {id: "stcp:PLG3", name: Padrão Légua, x: -1515, y: 1766}
- {id: "stcp:SMM5", name: S. Mamede, x: 424, y: 1825}
- {id: "stcp:SMMM1", name: S. Mamede (Mercado), x: 286, y: 1561}
- {id: "stcp:THB1", name: Tv. Henrique Bravo, x: 1137, y: 2057}
- {id: "stcp:OG2", name: Oliveira Gaio, x: 901, y: 1421}
- {id: "stcp:LARJ2", name: Laranjeiras, x: 846, y: 2042}
- {id: "stcp:OG1", name: Oliveira Gaio, x: 935, y: 1427}
- {id: "stcp:DRB2", name: Dr. Barros, x: 1130, y: 1365}
- {id: "stcp:CSXN1", name: C. Seixo (Norte), x: -1488, y: 1376}
- {id: "stcp:MOD1", name: Moalde, x: 748, y: 1515}
- {id: "stcp:FLOS1", name: Flores, x: 222, y: 1257}
- {id: "stcp:FLOS2", name: Flores, x: 196, y: 1195}
- {id: "stcp:FGT1", name: Fogueteiros (Sul), x: -1411, y: 976}
- {id: "stcp:ASZ2", name: Abel Salazar, x: 258, y: 2591}
- {id: "stcp:CSX2", name: Central Seixo, x: -1310, y: 1642}
- {id: "stcp:CSX1", name: Central Seixo, x: -1202, y: 1588}
- {id: "stcp:CVD1", name: Cavadas, x: 1493, y: 1310}
- {id: "stcp:AR1", name: Almirante Reis, x: 842, y: 1896}
- {id: "stcp:PCT3", name: Picoutos, x: -700, y: 1598}
- {id: "stcp:PCT4", name: Picoutos, x: -723, y: 1607}
- {id: "stcp:SM1", name: Sá e Melo, x: 348, y: 2158}
- {id: "stcp:TLHO2", name: Telheiro, x: 164, y: 1029}
- {id: "stcp:ASZ1", name: Abel Salazar, x: 272, y: 2596}
- {id: "stcp:ASZ3", name: Abel Salazar, x: 525, y: 2477}
- {id: "stcp:ASZ4", name: Abel Salazar, x: 486, y: 2595}
- {id: "stcp:RGSM2", name: Rodrigues Semide, x: 2665, y: 42}
- {id: "stcp:ENX1", name: Enxurreiras, x: 2252, y: 281}
- {id: "stcp:AML3", name: Amial, x: 218, y: 735}
- {id: "stcp:AML2", name: Amial, x: 183, y: 686}
- {id: "stcp:HSJ11", name: Hosp. S. João (Circunvalação), x: 1253, y: 687}
- {id: "stcp:HSJ9", name: Hosp. S. João (Circunvalação), x: 1273, y: 645}
- {id: "stcp:HSJ7", name: Hosp. S. João (Urgência), x: 1228, y: 649}
- {id: "stcp:HSJ12", name: Hosp. S. João (Circunvalação), x: 1205, y: 705}
- {id: "stcp:STJ4", name: Sta. Justa, x: 2523, y: -337}
- {id: "stcp:TLHR2", name: Telheira, x: 67, y: 21}
- {id: "stcp:ASP3", name: Asprela, x: 1638, y: 521}
- {id: "stcp:IPO5", name: Ipo (Circunval.), x: 781, y: 834}
- {id: "stcp:SVT2", name: Silva Tapada, x: 1763, y: -1135}
- {id: "stcp:IB2", name: Ilha Brava, x: 461, y: 511}
- {id: "stcp:IB3", name: Ilha Brava, x: 478, y: 532}
- {id: "stcp:IPO4", name: Ipo (Circunval.), x: 888, y: 769}
- {id: "stcp:ARS2", name: Areosa, x: 2635, y: 361}
- {id: "stcp:CAM3", name: Carlos Amarante, x: 95, y: -172}
- {id: "stcp:CCBR", name: Costa Cabral, x: 1892, y: -963}
- {id: "stcp:LW1", name: Luis Woodhouse, x: 1990, y: -949}
- {id: "stcp:LW2", name: Luis Woodhouse, x: 1936, y: -970}
- {id: "stcp:ACST2", name: Álvaro Castelões, x: 1117, y: -1164}
- {id: "stcp:PREC2", name: Preciosa, x: -3513, y: 77}
- {id: "stcp:EZC1", name: Ezequiel Campos, x: -3247, y: -284}
- {id: "stcp:PRO1", name: Pereiró, x: -3389, y: -515}
- {id: "stcp:PARR1", name: Ponte da Arrábida, x: -2123, y: -3181}
- {id: "stcp:STC2", name: S.ta Catarina, x: -3016, y: -2941}
- {id: "stcp:JBR1", name: João Barros, x: -4119, y: -2038}
- {id: "stcp:PNV3", name: Paulo Novais, x: -3769, y: -1550}
- {id: "stcp:BSS2", name: Bessa, x: -2439, y: -1858}
- {id: "stcp:RCH2", name: R. Chaquedas, x: -3580, y: -7348}
- {id: "stcp:VRM1", name: Vermoim, x: 689, y: 7301}
- {id: "stcp:QTAD2", name: Quinta Andorinhas, x: -1328, y: 6784}
- {id: "stcp:JLD2", name: Júlio Dinis, x: 4013, y: 3518}
- {id: "stcp:PRCD4", name: Parque da Cidade, x: -4771, y: -1339}
- {id: "stcp:MEIL2", name: Meilão, x: 4145, y: 3805}
- {id: "stcp:LBM", name: Laborim, x: 556, y: -7753}
- {id: "stcp:GODC1", name: Gondomar (Câmara), x: 6631, y: -3713}
- {id: "stcp:SRSD1", name: S.ra da Saúde, x: 70, y: 4341}
- {id: "stcp:GUFS1", name: Gueifães, x: 1022, y: 4577}
- {id: "stcp:AS2", name: António Santos, x: 2632, y: 3259}
- {id: "stcp:MOD2", name: Moalde, x: 723, y: 1509}
- {id: "stcp:IGMI2", name: Igreja (Milheiros), x: 2253, y: 4207}
- {id: "stcp:TTS1", name: Tv. Trás, x: -5346, y: 4791}
- {id: "stcp:LND2", name: C. C. Londres, x: -3148, y: 1533}
- {id: "stcp:AVLH2", name: Avilhó, x: -1967, y: 2165}
- {id: "stcp:AZC2", name: Azenha de Cima, x: -3785, y: 327}
- {id: "stcp:CRST1", name: Crasto, x: -1853, y: -8644}
- {id: "stcp:CRVH1", name: Cordoaria Velha, x: -2968, y: -3231}
- {id: "stcp:LAPA1", name: Lapa, x: 223, y: -2242}
- {id: "stcp:CTP", name: Clube Ténis Porto, x: 75, y: -1665}
- {id: "stcp:CZV2", name: Cruz Vermelha, x: -818, y: -1745}
- {id: "stcp:BLRB1", name: Bolhão, x: 661, y: -2785}
- {id: "stcp:ERMI2", name: Ermesinde (Igreja), x: 5204, y: 4646}
- {id: "stcp:GNR2", name: GNR, x: 299, y: -4600}
- {id: "stcp:RSMT1", name: R. Sr Matosinhos, x: -1080, y: -6604}
- {id: "stcp:TLHO1", name: Telheiro, x: 157, y: 874}
- {id: "stcp:AGM2", name: Agramonte, x: -1627, y: -2036}
- {id: "stcp:GAZ1", name: Gomes Azurara, x: 265, y: -7079}
- {id: "stcp:BRIB1", name: Bernardim Ribeiro, x: 319, y: -7203}
- {id: "stcp:FNT2", name: Fonte, x: 6974, y: 6860}
- {id: "stcp:FTSR1", name: Fonte da Senhora, x: 8700, y: 1547}
- {id: "stcp:FTSR2", name: Fonte da Senhora, x: 8765, y: 1646}
- {id: "stcp:CFER1", name: Conde Ferreira, x: 9138, y: 1460}
- {id: "stcp:VALC1", name: Valongo (Centro), x: 9885, y: 1356}
- {id: "stcp:RCMB2", name: Ribeiro Cambado, x: 8410, y: 1717}
- {id: "stcp:RTNM", name: Rot. 1º de Maio, x: 9449, y: 1783}
- {id: "stcp:PAV1", name: Pav. Gimnodesport., x: 9516, y: 2019}
- {id: "stcp:PAV2", name: Pav. Gimnodesport., x: 9551, y: 2079}
- {id: "stcp:PRS2", name: Presa, x: 10506, y: 1183}
- {id: "stcp:PSEC2", name: Ponte Seca, x: 12127, y: 732}
- {id: "stcp:PAME2", name: Padre Américo, x: 11768, y: 664}
- {id: "stcp:PAME1", name: Padre Américo, x: 11732, y: 618}
- {id: "stcp:CHA2", name: Chã, x: 11448, y: 589}
- {id: "stcp:CHA1", name: Chã, x: 11461, y: 575}
- {id: "stcp:RTEL1", name: Ribeiro Teles, x: 5454, y: 4139}
- {id: "stcp:RTEL2", name: Ribeiro Teles, x: 5463, y: 4077}
- {id: "stcp:5OTR1", name: "5 de Outubro", x: 5686, y: 4541}
- {id: "stcp:5OTR2", name: "5 de Outubro", x: 5677, y: 4554}
- {id: "stcp:FNTE2", name: Fonte, x: 5797, y: 4812}
- {id: "stcp:BRTC4", name: Brito Capelo, x: -6286, y: 534}
- {id: "stcp:SP5", name: S. Pedro, x: -6621, y: 911}
- {id: "stcp:PDZ3", name: "1º de Dezembro", x: -6489, y: 732}
- {id: "stcp:CVO2", name: Carvalheiro, x: -2708, y: -8389}
- {id: "stcp:MDLI2", name: Madalena (Igreja), x: -2502, y: -8374}
- {id: "stcp:FLUN3", name: Fluvial (Norte), x: -3362, y: -2666}
- {id: "stcp:AANT5", name: Alameda das Antas, x: 2644, y: -1534}
- {id: "stcp:ARSM3", name: Areosa (Mercado), x: 2818, y: 613}
- {id: "stcp:1DBR1", name: Diogo Brandão, x: -221, y: -3018}
- {id: "stcp:1MGB1", name: Miguel Bombarda, x: -443, y: -3029}
- {id: "stcp:ACRD1", name: António Cardoso, x: -2086, y: -1908}
- {id: "stcp:ACRD2", name: António Cardoso, x: -2083, y: -1934}
- {id: "stcp:MPAZ4", name: Man. P. Azevedo 2, x: -2817, y: -288}
- {id: "stcp:EFRD2", name: Eng. Ferreira Dias, x: -2472, y: -661}
- {id: "stcp:MPAZ3", name: Man. P. Azevedo 1, x: -2702, y: -411}
- {id: "stcp:RUL2", name: Ruela, x: -3097, y: 285}
- {id: "stcp:VNC1", name: Via Norte (Circ.), x: -594, y: 377}
- {id: "stcp:RAEP3", name: Rot. A.E.P., x: -3295, y: 166}
- {id: "stcp:RAEP4", name: Rot. A.E.P., x: -3328, y: 9}
- {id: "stcp:SRP1", name: Sra. Penha, x: -2916, y: 380}
- {id: "stcp:SRP2", name: S.ra Penha, x: -2894, y: 440}
- {id: "stcp:SRPT1", name: S.ra do Porto, x: -1153, y: 97}
- {id: "stcp:FZIN1", name: Francos Z. Industr, x: -2482, y: -843}
- {id: "stcp:RUL1", name: Ruela, x: -3076, y: 257}
- {id: "stcp:CTV2", name: Cotovias, x: -1777, y: 431}
- {id: "stcp:MPAZ2", name: Man. P. Azevedo 2, x: -2807, y: -319}
- {id: "stcp:CNG2", name: Congostas, x: -1590, y: 356}
- {id: "stcp:ANTG1", name: Antunes Guimarães, x: -3406, y: -720}
- {id: "stcp:BRV1", name: Bairro Vilarinha, x: -3765, y: -1105}
- {id: "stcp:BSS1", name: Bessa, x: -2383, y: -1843}
- {id: "stcp:BRRM1", name: Br. Ramalde, x: -2800, y: -729}
- {id: "stcp:BRSE1", name: Br. Sto. Eugénio, x: -1829, y: 491}
- {id: "stcp:AV1", name: Alto do Viso, x: -2355, y: 773}
- {id: "stcp:CTS", name: Castelos, x: -1216, y: -996}
- {id: "stcp:CTV1", name: Cotovias, x: -1811, y: 405}
- {id: "stcp:URBP2", name: Urb. Prelada, x: -1892, y: -683}
- {id: "stcp:PREL4", name: Prelada, x: -1807, y: -869}
- {id: "stcp:BRCP2", name: Br. Campinas, x: -3017, y: -893}
- {id: "stcp:QTL2", name: Quartel Militar, x: -1941, y: 612}
- {id: "stcp:PNV2", name: Paulo Novais, x: -3775, y: -1543}
- {id: "stcp:PREL5", name: Prelada, x: -1809, y: -890}
- {id: "stcp:FTM5", name: Fonte da Moura, x: -4077, y: -1487}
- {id: "stcp:RAEP1", name: Rot. A.E.P., x: -3240, y: -12}
- {id: "stcp:BVE1", name: Ermesinde - B. V., x: 5322, y: 4444}
- {id: "stcp:HSJ4", name: Hosp. S. João (Metro), x: 1094, y: 693}
- {id: "stcp:LPC", name: Largo Pinto Correia, x: -2527, y: -2922}
- {id: "stcp:PSOC1", name: Perpétuo Socorro, x: 1060, y: -1543}
- {id: "stcp:SAMP2", name: Sampaio, x: 4678, y: 5875}
- {id: "stcp:SEMR", name: Seminário, x: -662, y: -9213}
- {id: "stcp:BGJ1", name: Braga Júnior, x: -2896, y: -5142}
- {id: "stcp:MAKR3", name: Makro, x: -981, y: -6298}
- {id: "stcp:DISP2", name: Dispensário, x: -40, y: -5306}
- {id: "stcp:ESTV1", name: Estivada, x: 7512, y: -1951}
- {id: "stcp:ALNV2", name: Aldeia Nova, x: -2769, y: -8506}
- {id: "stcp:TAN", name: Tv. Aldeia Nova, x: -2880, y: -8195}
- {id: "stcp:TVBO2", name: Tv. Brás Oleiro, x: 3245, y: 1964}
- {id: "stcp:DPV3", name: D. Pedro V, x: -1195, y: -2888}
- {id: "stcp:CALE", name: R. Campo Alegre, x: -1139, y: -2653}
- {id: "stcp:1SBNT", name: S. Bento, x: 348, y: -3574}
- {id: "stcp:SA", name: Silva Aroso, x: -7014, y: 5597}
- {id: "stcp:TRD5", name: Trindade, x: 405, y: -2755}
- {id: "stcp:MDLP", name: Madalena, x: -2268, y: -7162}
- {id: "stcp:MAIZ", name: Maia (Zoo), x: -1274, y: 6558}
- {id: "stcp:HRC1", name: Henrique Cernache, x: -628, y: -5964}
- {id: "stcp:HRC2", name: Henrique Cernache, x: -621, y: -5974}
- {id: "stcp:STLZ5", name: Sta. Luzia, x: -701, y: 75}
- {id: "stcp:ZIND3", name: Zona Industrial, x: -4207, y: 6208}
- {id: "stcp:ZIND4", name: Zona Industrial, x: -4255, y: 6187}
- {id: "stcp:BRRO3", name: Barreiro, x: -4523, y: 6306}
- {id: "stcp:FCA", name: Faculdade Arquitetura, x: -1897, y: -2974}
- {id: "stcp:IGRL3", name: Igreja de Leça, x: -7019, y: 1850}
- {id: "stcp:1R9A1", name: R. 9 Abril, x: -239, y: -765}
- {id: "stcp:VDN7", name: Venda Nova, x: 6016, y: -346}
- {id: "stcp:BIBG2", name: Biblioteca de Gaia, x: 763, y: -6079}
- {id: "stcp:FOUT2", name: Fonte do Outeiro, x: 2034, y: 34}
- {id: "stcp:DESS1", name: Dr. Eduardo Santos Silva, x: 2275, y: -277}
- {id: "stcp:DESS2", name: Dr. Eduardo Santos Silva, x: 2247, y: -256}
- {id: "stcp:NOB1", name: Nó Bonjóia, x: 2770, y: -2445}
- {id: "stcp:NOB2", name: Nó Bonjóia, x: 2750, y: -2465}
- {id: "stcp:PDLF1", name: Pavilhão Luís Falcão, x: 1611, y: -12}
- {id: "stcp:PDLF2", name: Pav. Desportivo Luís Falcão, x: 1693, y: 8}
- {id: "stcp:PRDR3", name: Prado Repouso, x: 1459, y: -3408}
- {id: "stcp:TIC2", name: Terminal Intermodal Campanhã, x: 2724, y: -2799}
- {id: "stcp:TIC3", name: Terminal Intermodal Campanhã, x: 2698, y: -2872}
- {id: "stcp:GCR1", name: Gaspar Corte Real, x: 8779, y: 1906}
- {id: "stcp:GGT3", name: Gólgota, x: -1634, y: -2783}
- {id: "stcp:JSP2", name: José Poças, x: -2341, y: -8002}
- {id: "stcp:CPOV2", name: Casa do Povo, x: -4929, y: 4618}
- {id: "stcp:LEIR2", name: Largo Eirós, x: -849, y: -8790}
- {id: "stcp:HMGL2", name: Hosp. Magalhães Lemos, x: -4063, y: 37}
- {id: "stcp:HMGL5", name: Hosp. Magalhães Lemos, x: -4084, y: 36}
- {id: "stcp:OLM", name: Oliveira Monteiro, x: -762, y: -1533}
- {id: "stcp:ADA4", name: Arca D Água, x: 189, y: -690}
- {id: "stcp:CART", name: Casa  das Artes, x: -2250, y: -2332}
- {id: "stcp:ROR1", name: R. Oriental, x: -5481, y: 5347}
- {id: "stcp:ROR2", name: R. Oriental, x: -5455, y: 5289}
- {id: "stcp:LDD1", name: Lidador, x: -3572, y: -801}
- {id: "stcp:MEIL1", name: Meilão, x: 4134, y: 3757}
- {id: "stcp:VDAM", name: Vitorino Damasio, x: 1762, y: -812}
- {id: "stcp:RGSM1", name: Rodrigues Semide, x: 2685, y: 40}
- {id: "stcp:VFM7", name: Vale Formoso, x: 304, y: -1193}
- {id: "stcp:HSM4", name: Hosp. S.ta Maria, x: 265, y: -1893}
- {id: "stcp:ST1", name: S. Tomé, x: 361, y: 772}
- {id: "stcp:RCA", name: Ricardo Alves, x: 1518, y: 751}
- {id: "stcp:VFM6", name: Vale Formoso, x: 300, y: -1229}
- {id: "stcp:VNC2", name: Via Norte (Circ.), x: -624, y: 395}
- {id: "stcp:DC1", name: Diogo Cão, x: 1865, y: -1297}
- {id: "stcp:ACO1", name: António Coelho, x: 2517, y: 46}
- {id: "stcp:RBD1", name: Rebordãos, x: 3594, y: 322}
- {id: "stcp:MPL7", name: Marquês, x: 992, y: -1693}
- {id: "stcp:ESED1", name: Esc. Sup. Educação, x: 1444, y: 426}
- {id: "stcp:CPL2", name: Campo Lindo, x: 385, y: -1040}
- {id: "stcp:BRRG1", name: Br. Regado, x: -85, y: -163}
- {id: "stcp:BVLH1", name: Bica Velha, x: -415, y: -1041}
- {id: "stcp:BVLH2", name: Bica Velha, x: -473, y: -1020}
- {id: "stcp:RSR2", name: R. do Senhor, x: -2530, y: 704}
- {id: "stcp:MTB1", name: Mte Burgos (Circ.), x: -1150, y: 269}
- {id: "stcp:STLZ1", name: Sta. Luzia, x: -816, y: 41}
- {id: "stcp:CNG1", name: Congostas, x: -1579, y: 306}
- {id: "stcp:CSR2", name: C. Saúde Ramalde, x: -3235, y: -839}
- {id: "stcp:ANTG2", name: Antunes Guimarães, x: -3416, y: -734}
- {id: "stcp:AV2", name: Alto do Viso, x: -2206, y: 806}
- {id: "stcp:BRSE2", name: Br. Sto. Eugénio, x: -1791, y: 501}
- {id: "stcp:URBP1", name: Urb. Prelada, x: -1860, y: -680}
- {id: "stcp:SDP2", name: Sidónio Pais, x: -1849, y: -1395}
- {id: "stcp:LRD2", name: Lordelo, x: -2739, y: -2542}
- {id: "stcp:PCL1", name: Padre Luis Cabral, x: -4440, y: -2801}
- {id: "stcp:GC11", name: Gomes Costa 1, x: -3514, y: -1704}
- {id: "stcp:AZN1", name: Azenha Nova, x: 601, y: 3376}
- {id: "stcp:AP2", name: António Pedro, x: -2531, y: 1237}
- {id: "stcp:BAR1", name: Barão, x: -6290, y: 5328}
- {id: "stcp:ALDN2", name: Aldeia Nova, x: -8025, y: 5291}
- {id: "stcp:JQA1", name: Joaquim Andrade, x: -6059, y: 5409}
- {id: "stcp:GUAR2", name: Guarda, x: -7693, y: 5251}
- {id: "stcp:FRRS2", name: Farrapas, x: -5339, y: 5082}
- {id: "stcp:BAR2", name: Barão, x: -6431, y: 5273}
- {id: "stcp:PFTT2", name: Perafita, x: -7005, y: 5266}
- {id: "stcp:FRRS1", name: Farrapas, x: -5320, y: 5057}
- {id: "stcp:QTC1", name: Q.ta da Conceicão, x: -5989, y: 2012}
- {id: "stcp:ALMG1", name: Almeiriga, x: -6801, y: 3466}
- {id: "stcp:ABMG2", name: Abade Mondego, x: -6619, y: 4166}
- {id: "stcp:ABX1", name: Aldeia  Baixo, x: -4740, y: 4791}
- {id: "stcp:DVE1", name: Devesas (Estação), x: -400, y: -5331}
- {id: "stcp:EC", name: Electrocerâmica, x: -1228, y: -4491}
- {id: "stcp:RMT2", name: R. das Matas, x: -1535, y: -6252}
- {id: "stcp:JMRR2", name: Jardim do Morro, x: 584, y: -4565}
- {id: "stcp:JMRR1", name: Jardim do Morro, x: 577, y: -4630}
- {id: "stcp:TRBG1", name: Tribunal de Gaia, x: 416, y: -5344}
- {id: "stcp:MJP1", name: Major Pála, x: -1369, y: -5211}
- {id: "stcp:ALPR1", name: Alféres Pereira, x: -107, y: -5862}
- {id: "stcp:MIM1", name: Mimosas, x: 2160, y: -8682}
- {id: "stcp:NVL2", name: Nova Lisboa, x: -1346, y: -7073}
- {id: "stcp:MTE", name: Monte, x: -2586, y: -7891}
- {id: "stcp:ARRB1", name: Arrábidashopping, x: -1679, y: -4005}
- {id: "stcp:INFH1", name: Infante D. Henrique, x: -21, y: -6391}
- {id: "stcp:FTN2", name: Fonte Nova, x: -557, y: -4338}
- {id: "stcp:CDL2", name: Candal, x: -1321, y: -4831}
- {id: "stcp:MIM2", name: Mimosas, x: 2192, y: -8704}
- {id: "stcp:ISS1", name: Isolino Sousa, x: -1990, y: -7707}
- {id: "stcp:RBSS2", name: Rot. do Bessa, x: -1997, y: -1382}
- {id: "stcp:EZC2", name: Ezequiel Campos, x: -3269, y: -289}
- {id: "stcp:FTM1", name: Fonte da Moura, x: -3946, y: -1389}
- {id: "stcp:PRO2", name: Pereiró, x: -3404, y: -502}
- {id: "stcp:SDP1", name: Sidónio Pais, x: -1842, y: -1383}
- {id: "stcp:MPAZ1", name: Man. P. Azevedo 1, x: -2629, y: -513}
- {id: "stcp:RAEP2", name: Rot. A.E.P., x: -3268, y: 146}
- {id: "stcp:PREC1", name: Preciosa, x: -3499, y: 54}
- {id: "stcp:RSR1", name: R. do Senhor, x: -2632, y: 596}
- {id: "stcp:EFRD1", name: Eng. Ferreira Dias, x: -2476, y: -681}
- {id: "stcp:MRS2", name: Moreira Sá, x: -1499, y: -1622}
- {id: "stcp:LGT2", name: Lagarteiro, x: 3867, y: -2811}
- {id: "stcp:EDRG4", name: Estádio do Dragão, x: 2605, y: -2052}
- {id: "stcp:SCRP5", name: S. Crispim, x: 1933, y: -1792}
- {id: "stcp:VLC1", name: Vila Cova, x: 3975, y: -497}
- {id: "stcp:VLC2", name: Vila Cova, x: 3984, y: -442}
- {id: "stcp:BNJ1", name: Bonjóia, x: 3380, y: -2778}
- {id: "stcp:GDM1", name: Godim, x: 1972, y: -2669}
- {id: "stcp:ICAM2", name: Igreja de Campanhã, x: 3421, y: -2392}
- {id: "stcp:ILH2", name: Ilhéu, x: 3563, y: -1506}
- {id: "stcp:ANT1", name: Antas (L. Cidadão), x: 2192, y: -1300}
- {id: "stcp:VRD2", name: Varandas, x: 2308, y: -3870}
- {id: "stcp:BRCC1", name: Br. Costa Cabral, x: 2457, y: -561}
- {id: "stcp:FVLH2", name: Fonte Velha, x: 2358, y: -2156}
- {id: "stcp:VNFZ2", name: Vila Nova Foz Côa, x: 4040, y: -1694}
- {id: "stcp:PNG1", name: Pego Negro, x: 4045, y: -1980}
- {id: "stcp:PNG2", name: Pego Negro, x: 4060, y: -1997}
- {id: "stcp:FTC2", name: Fonte de Contumil, x: 2714, y: -956}
- {id: "stcp:FRX3", name: Freixo, x: 3077, y: -3424}
- {id: "stcp:SRC1", name: Sra. Campanhã, x: 3405, y: -1175}
- {id: "stcp:PREP2", name: Parque da República, x: 751, y: -5833}
- {id: "stcp:ASOT3", name: Alto de Soutelo, x: 5694, y: -1217}
- {id: "stcp:AMRQ3", name: António Marques, x: 120, y: 6856}
- {id: "stcp:SRP", name: Serpa Pinto, x: -265, y: -4840}
- {id: "stcp:MP3", name: Monte dos Pipos, x: -3561, y: 2519}
- {id: "stcp:BCNT", name: Br. Contumil, x: 2867, y: -1242}
- {id: "stcp:PLC1", name: Padre Luis Campos, x: 41, y: 7059}
- {id: "stcp:PLC2", name: Padre Luis Campos, x: 64, y: 7050}
- {id: "stcp:CSSH1", name: C. Saúde da  Sra. Hora, x: -3576, y: 1640}
- {id: "stcp:LVR3", name: Rot. Lavrador, x: -56, y: 5458}
- {id: "stcp:SAL3", name: Salgueiros, x: 1537, y: -812}
- {id: "stcp:SAL4", name: Salgueiros, x: 1550, y: -827}
- {id: "stcp:PDZ2", name: "1º de Dezembro", x: -6290, y: 856}
- {id: "stcp:MOIN3", name: Moinhos, x: -305, y: 1881}
- {id: "stcp:MAIN3", name: Maínça, x: -402, y: 2261}
- {id: "stcp:ART7", name: Arroteia, x: -588, y: 2536}
- {id: "stcp:QRS1", name: Queirãos, x: -667, y: 2907}
- {id: "stcp:RMST3", name: Rua de Mosteiro, x: -437, y: 3138}
- {id: "stcp:EZC3", name: Ezequiel Campos, x: -1160, y: 3739}
- {id: "stcp:DBT1", name: Dr Domingos Bontempo, x: -1935, y: 3095}
- {id: "stcp:DBT2", name: Dr. Domingos Bontempo, x: -1932, y: 3112}
- {id: "stcp:EZC4", name: Ezequiel Campos, x: -1155, y: 3725}
- {id: "stcp:RMST4", name: Rua de Mosteiro, x: -470, y: 3113}
- {id: "stcp:QRS2", name: Queirãos, x: -677, y: 2922}
- {id: "stcp:ART8", name: Arroteia, x: -581, y: 2520}
- {id: "stcp:MAIN4", name: Maínça, x: -414, y: 2267}
- {id: "stcp:MOIN4", name: Moinhos, x: -321, y: 1878}
- {id: "stcp:PDV4", name: Pedra Verde, x: -139, y: 1829}
- {id: "stcp:VLR6", name: Vilar, x: 58, y: 2014}
- {id: "stcp:CVLO2", name: Covelo, x: 763, y: -1293}
- {id: "stcp:STLZ3", name: Crestins (Sta. Luzia), x: -2969, y: 6452}
- {id: "stcp:PLNT2", name: Planetário, x: -1862, y: -2703}
- {id: "stcp:FLUN1", name: Fluvial (Norte), x: -3364, y: -2764}
- {id: "stcp:FLUN2", name: Fluvial (Norte), x: -3318, y: -2768}
- {id: "stcp:RCH1", name: R. Chaquedas, x: -3573, y: -7413}
- {id: "stcp:RZAM1", name: R. Zambueiras, x: -2881, y: -7088}
- {id: "stcp:RZAM2", name: R. Zambueiras, x: -2872, y: -7071}
- {id: "stcp:RRDL2", name: R. Rodelo, x: -2575, y: -6873}
- {id: "stcp:C62", name: Cais 6, x: -6185, y: 1841}
- {id: "stcp:AEP", name: Assoc. Emp. Portugal, x: -6299, y: 2070}
- {id: "stcp:ACH1", name: Alto Chaquedas, x: -3255, y: -7263}
- {id: "stcp:ACH2", name: Alto Chaquedas, x: -3162, y: -7217}
- {id: "stcp:BSEE1", name: Br. Sto. Eugénio (Escola), x: -1883, y: 235}
- {id: "stcp:DB2", name: Dr. Barros, x: 958, y: 1017}
- {id: "stcp:SLOP", name: Simões Lopes, x: 5153, y: 5642}
- {id: "stcp:IMAI1", name: Igreja da Maia, x: -502, y: 5949}
- {id: "stcp:AC3", name: Altino  Coelho, x: -539, y: 6944}
- {id: "stcp:PINT1", name: Pinta, x: -502, y: 7249}
- {id: "stcp:AQR1", name: Aquilino Ribeiro, x: -307, y: 7614}
- {id: "stcp:AQR2", name: Aquilino Ribeiro, x: -335, y: 7579}
- {id: "stcp:HIP1", name: Hipermercado, x: -344, y: 7886}
- {id: "stcp:PAS1", name: P. Abílio Sampaio, x: 4, y: 7785}
- {id: "stcp:JFB1", name: Junta Freg. Barca, x: 253, y: 7765}
- {id: "stcp:FRC", name: Francelos, x: -3127, y: -10683}
- {id: "stcp:VRZL1", name: Varziela, x: 3179, y: 427}
- {id: "stcp:VRZL2", name: Varziela, x: 3234, y: 454}
- {id: "stcp:BOVT2", name: Boavista, x: 5564, y: 5878}
- {id: "stcp:PDR2", name: Padrão, x: 10208, y: 1256}
- {id: "stcp:RLC1", name: Rio Leça, x: 5012, y: 5307}
- {id: "stcp:STJ2", name: S.ta Justa, x: 2414, y: -198}
- {id: "stcp:PGM2", name: Paulo da Gama, x: -3608, y: -3218}
- {id: "stcp:LRD1", name: Lordelo, x: -2848, y: -2514}
- {id: "stcp:PFOZ2", name: Pinhais da Foz, x: -4039, y: -2430}
- {id: "stcp:PFOZ1", name: Pinhais da Foz, x: -4024, y: -2418}
- {id: "stcp:LGO4", name: Liceu Garcia Orta, x: -4334, y: -1720}
- {id: "stcp:MF1", name: Martim Freitas, x: -3976, y: -315}
- {id: "stcp:PRCD3", name: Parque da Cidade, x: -4705, y: -1323}
- {id: "stcp:LDD9", name: Lidador /Hospital, x: -3986, y: 103}
- {id: "stcp:PRCD2", name: Parque Cidade, x: -4680, y: -1254}
- {id: "stcp:PRCD1", name: Parque Cidade, x: -4665, y: -1284}
- {id: "stcp:BARO1", name: Bairro Ant. Aroso, x: -4563, y: -1012}
- {id: "stcp:PDVD4", name: Pedra Verde, x: -4005, y: -458}
- {id: "stcp:IGAL1", name: Igreja de Aldoar, x: -4303, y: -769}
- {id: "stcp:PDVD3", name: Pedra Verde, x: -4009, y: -488}
- {id: "stcp:LDD2", name: Lidador, x: -3555, y: -744}
- {id: "stcp:TVLR2", name: Teatro Vilarinha, x: -4859, y: -382}
- {id: "stcp:LGO5", name: Liceu Garcia Orta, x: -4299, y: -1727}
- {id: "stcp:CRRP2", name: Correia Pinto, x: -3663, y: -910}
- {id: "stcp:FTM2", name: Fonte da Moura, x: -3988, y: -1424}
- {id: "stcp:BFTM2", name: Br. Fonte da Moura, x: -3637, y: -658}
- {id: "stcp:FTM4", name: Fonte da Moura, x: -4055, y: -1472}
- {id: "stcp:BRV2", name: Bairro Vilarinha, x: -3772, y: -1089}
- {id: "stcp:LGO2", name: Liceu Garcia Orta, x: -4416, y: -1391}
- {id: "stcp:ESCN2", name: Escola Normal, x: 1044, y: -2389}
- {id: "stcp:EIR3", name: Eirinhas, x: 1905, y: -2757}
- {id: "stcp:BFM4", name: Bonfim, x: 1695, y: -2937}
- {id: "stcp:MAV2", name: Monte Aventino, x: 2055, y: -1545}
- {id: "stcp:CAZ", name: Coutinho Azevedo, x: 1507, y: -1965}
- {id: "stcp:NAVE2", name: Nave, x: 1468, y: -2826}
- {id: "stcp:VRD1", name: Varandas, x: 2298, y: -3864}
- {id: "stcp:SNG1", name: Sousa Nogueira, x: -2007, y: -8392}
- {id: "stcp:TLR", name: Tv. Loureiro, x: -2921, y: -8010}
- {id: "stcp:CRST2", name: Crasto, x: -1873, y: -8614}
- {id: "stcp:JP2", name: José Portugal, x: -1603, y: -9034}
- {id: "stcp:AGU1", name: Aguim, x: -1813, y: -7629}
- {id: "stcp:GJ1", name: Gomes Júnior, x: -1602, y: -7483}
- {id: "stcp:GJ2", name: Gomes Júnior, x: -1623, y: -7497}
- {id: "stcp:PTD2", name: Pitada, x: -1713, y: -7026}
- {id: "stcp:JSP", name: José Poças, x: -2437, y: -7859}
- {id: "stcp:CPNH1", name: Campolinho, x: -1339, y: -9063}
- {id: "stcp:SAN2", name: Sto.  António, x: -2110, y: -8054}
- {id: "stcp:PDI2", name: Pedreiras, x: -1548, y: -7191}
- {id: "stcp:SNG2", name: Sousa Nogueira, x: -2000, y: -8375}
- {id: "stcp:VDE", name: Vila D Este, x: 2051, y: -8973}
- {id: "stcp:AMSE", name: A. Santos (Escolas), x: -680, y: -8745}
- {id: "stcp:COEM", name: Coelho Moreira, x: -1147, y: -8711}
- {id: "stcp:VALE", name: Valadares (Escolas), x: -456, y: -9016}
- {id: "stcp:TPEN", name: Tv. Penedo, x: -787, y: -9093}
- {id: "stcp:LEIR", name: Largo Eirós, x: -875, y: -8824}
- {id: "stcp:VAL1", name: Valadares, x: -1178, y: -8757}
- {id: "stcp:LGM2", name: Lgo. Montinho, x: -1311, y: -4717}
- {id: "stcp:LGEQ1", name: Lgo. Eça Queirós, x: -1432, y: -4778}
- {id: "stcp:MNH2", name: Maninho, x: -1477, y: -7502}
- {id: "stcp:CCB1", name: Camilo C. Branco, x: -1590, y: -4225}
- {id: "stcp:CERR2", name: Cerro, x: -3855, y: -7876}
- {id: "stcp:MVTO2", name: Moinho Vento, x: -3688, y: -8201}
- {id: "stcp:RDA1", name: Rego D Água, x: -1582, y: -7182}
- {id: "stcp:RPR", name: R. Praia, x: -3768, y: -8172}
- {id: "stcp:SAN3", name: Sto. António, x: -2395, y: -8149}
- {id: "stcp:CERR1", name: Cerro, x: -3845, y: -7894}
- {id: "stcp:FMPT", name: Fernão Mendes Pinto, x: 381, y: -6953}
- {id: "stcp:STCT", name: Souto Contumil, x: 3048, y: -1081}
- {id: "stcp:CMP1", name: Campanhã, x: 2436, y: -3040}
- {id: "stcp:RC1", name: R. Contumil, x: 2360, y: -813}
- {id: "stcp:NVT", name: Navas Tolosa, x: 3654, y: -974}
- {id: "stcp:CRJ2", name: Corujeira, x: 2862, y: -1955}
- {id: "stcp:CNTM2", name: Contumil (Metro), x: 3049, y: -1224}
- {id: "stcp:ARNH2", name: Areinho, x: 3037, y: -3632}
- {id: "stcp:PQN2", name: Parque Nascente, x: 3994, y: -292}
- {id: "stcp:PQN1", name: Parque Nascente, x: 3980, y: -262}
- {id: "stcp:BCP1", name: Br. Cerco Porto, x: 3725, y: -2190}
- {id: "stcp:JAE1", name: J.A.E., x: 2744, y: -3690}
- {id: "stcp:JAE2", name: J.A.E., x: 2700, y: -3706}
- {id: "stcp:EDP1", name: Edp, x: 2957, y: -3512}
- {id: "stcp:RNH1", name: Ranha, x: 3974, y: -15}
- {id: "stcp:RNH2", name: Ranha, x: 3932, y: 61}
- {id: "stcp:SP3", name: S. Pedro, x: 3489, y: -3343}
- {id: "stcp:TRH1", name: Torrinha, x: -497, y: -2638}
- {id: "stcp:TRH2", name: Torrinha, x: -507, y: -2650}
- {id: "stcp:BVBR2", name: Boavista Brasília, x: -977, y: -2159}
- {id: "stcp:RA2", name: Ramada Alta, x: -520, y: -1801}
- {id: "stcp:CDF1", name: Cedofeita, x: -305, y: -2436}
- {id: "stcp:CDF2", name: Cedofeita, x: -329, y: -2499}
- {id: "stcp:LAPA2", name: Lapa, x: 165, y: -2238}
- {id: "stcp:PRR7", name: Pr. da República, x: 89, y: -2533}
- {id: "stcp:BCM3", name: Boavista-Casa da Música, x: -1140, y: -1951}
- {id: "stcp:BCM4", name: Boavista-Casa da Música, x: -1270, y: -2008}
- {id: "stcp:AQL2", name: Antero de Quental, x: 349, y: -1714}
- {id: "stcp:CVI4", name: Carvalhido, x: -962, y: -1188}
- {id: "stcp:SPTO1", name: Serpa Pinto, x: -582, y: -1431}
- {id: "stcp:RA1", name: Ramada Alta, x: -593, y: -1856}
- {id: "stcp:CVA2", name: Carvalhosa, x: -479, y: -2322}
- {id: "stcp:HUMB1", name: Humberto Delgado, x: 2557, y: 1112}
- {id: "stcp:HUMB2", name: Humberto Delgado, x: 2550, y: 1124}
- {id: "stcp:ARSF3", name: Areosa (Feira), x: 2745, y: 919}
- {id: "stcp:ARSF4", name: Areosa (Feira), x: 2762, y: 902}
- {id: "stcp:RGM", name: Rui Gameiro, x: -2048, y: 1866}
- {id: "stcp:AVLH3", name: Avilhó, x: -2083, y: 2184}
- {id: "stcp:TFV3", name: Tv. Fonte Velha, x: -2168, y: 2527}
- {id: "stcp:CUSF3", name: Custóias (Feira), x: -2397, y: 2798}
- {id: "stcp:GGF", name: Guil. G. Fernandes, x: 20, y: -3274}
- {id: "stcp:CMO", name: Carmo, x: -164, y: -3311}
- {id: "stcp:MIS3", name: Miosótis, x: -340, y: 87}
- {id: "stcp:COLS", name: Coliseu do Porto, x: 863, y: -3379}
- {id: "stcp:PRDJ", name: Pr. D. João I, x: 492, y: -3271}
- {id: "stcp:TLHR3", name: R. Telheira, x: 33, y: 92}
- {id: "stcp:MIS4", name: Miosótis, x: -333, y: 118}
- {id: "stcp:BRA5", name: Br. do Amial, x: -418, y: -19}
- {id: "stcp:JPAZ2", name: Julgado de Paz, x: -2488, y: -148}
- {id: "stcp:RM4", name: Ramalde do Meio, x: -2271, y: -408}
- {id: "stcp:CABN1", name: Cabanas, x: 6179, y: -1029}
- {id: "stcp:CABN2", name: Cabanas, x: 6189, y: -1019}
- {id: "stcp:JPAZ1", name: Julgado de Paz, x: -2483, y: -136}
- {id: "stcp:CB3", name: Carvalha de Baixo, x: 6264, y: -1374}
- {id: "stcp:CB4", name: Carvalha de Baixo, x: 6249, y: -1378}
- {id: "stcp:CMP5", name: Campanhã, x: 2591, y: -3155}
- {id: "stcp:TLHA2", name: Telheira, x: -5056, y: 5950}
- {id: "stcp:TRI1", name: Triana, x: 2880, y: 1297}
- {id: "stcp:TRBG2", name: Tribunal de Gaia, x: 263, y: -5344}
- {id: "stcp:PND1", name: Penedos, x: 848, y: 5211}
- {id: "stcp:FBC1", name: Fábrica do Cobre, x: 3704, y: -858}
- {id: "stcp:ISCP1", name: Iscap, x: 1335, y: 1336}
- {id: "stcp:CNSL2", name: Consolata, x: 4181, y: 3615}
- {id: "stcp:VDTM1", name: Esposade (Metro), x: -3499, y: 4324}
- {id: "stcp:PCNS", name: Piscinas, x: 4598, y: 209}
- {id: "stcp:RRDL1", name: R. Rodelo, x: -2589, y: -6867}
- {id: "stcp:ESPL1", name: Escarpa Serra  Pilar, x: 1138, y: -4375}
- {id: "stcp:ESPL2", name: Escarpa Serra Pilar, x: 1159, y: -4382}
- {id: "stcp:FOCO1", name: Foco, x: -2718, y: -1767}
- {id: "stcp:HGAI1", name: Hosp. Gaia, x: 491, y: -5411}
- {id: "stcp:PRQC1", name: Parque Campismo, x: -3499, y: -7809}
- {id: "stcp:PRQC2", name: Parque Campismo, x: -3479, y: -7765}
- {id: "stcp:MDL1", name: Madalena (Escolas), x: -2439, y: -7153}
- {id: "stcp:MDL2", name: Madalena (Escolas), x: -2418, y: -7166}
- {id: "stcp:CCRN1", name: Cristovão Cernache, x: -644, y: 3422}
- {id: "stcp:CCRN2", name: Cristovão Cernache, x: -644, y: 3406}
- {id: "stcp:PBSS4", name: Pinto Bessa, x: 2216, y: -3052}
- {id: "stcp:AMRQ2", name: António Marques, x: 168, y: 6846}
- {id: "stcp:A25A1", name: Av. 25 de Abril, x: 2420, y: -2388}
- {id: "stcp:FALC", name: Falcão, x: 3329, y: -1859}
- {id: "stcp:CRT2", name: Cartes, x: 3520, y: -1739}
- {id: "stcp:PSG1", name: Pedras Salgadas, x: 3785, y: -1995}
- {id: "stcp:CPTO1", name: Cerco do Porto, x: 3742, y: -1845}
- {id: "stcp:SR6", name: S. Roque, x: 4050, y: -1129}
- {id: "stcp:IGRA1", name: Igreja de Alfena, x: 7463, y: 6635}
- {id: "stcp:IGRA2", name: Igreja de Alfena, x: 7451, y: 6637}
- {id: "stcp:MRD", name: Moreda, x: 1237, y: -2910}
- {id: "stcp:C24A1", name: Campo 24 de Agosto, x: 1390, y: -3141}
- {id: "stcp:GND2", name: Guindais, x: 761, y: -3937}
- {id: "stcp:FRNS1", name: Fornos, x: 2002, y: -4084}
- {id: "stcp:MAV1", name: Monte Aventino, x: 2073, y: -1550}
- {id: "stcp:PTDM1", name: Pte. D. Maria Pia, x: 1602, y: -4082}
- {id: "stcp:ESCL", name: Escolas, x: 3735, y: -1425}
- {id: "stcp:FBC2", name: Fábrica do Cobre, x: 3863, y: -723}
- {id: "stcp:BMAF1", name: Beata Mafalda, x: 3311, y: -1313}
- {id: "stcp:BFAL2", name: Br. Falcão, x: 3322, y: -2009}
- {id: "stcp:RNOR1", name: Recarei (Norte), x: -1525, y: 3117}
- {id: "stcp:MAKR4", name: Makro, x: -972, y: -6295}
- {id: "stcp:AUL1", name: Augusto Lessa, x: 1046, y: -797}
- {id: "stcp:AUL2", name: Augusto Lessa, x: 1045, y: -781}
- {id: "stcp:ALD1", name: Aldoar Junta  Freg., x: -4660, y: -673}
- {id: "stcp:PCID4", name: Pr. Cid. Salvador, x: -6190, y: -352}
- {id: "stcp:CFER2", name: Conde Ferreira, x: 9088, y: 1523}
- {id: "stcp:FTSR4", name: Fonte da Senhora, x: 8697, y: 1569}
- {id: "stcp:FCR1", name: Ferreira da Cruz, x: -839, y: 6738}
- {id: "stcp:FCR2", name: Ferreira da Cruz, x: -854, y: 6739}
- {id: "stcp:AC4", name: Altino  Coelho, x: -554, y: 6944}
- {id: "stcp:PDR3", name: Largo do Padrão, x: 1116, y: -3293}
- {id: "stcp:PDR4", name: Padrão, x: 1125, y: -3394}
- {id: "stcp:AZV1", name: Azevedo, x: 4064, y: -2833}
- {id: "stcp:SONH1", name: Sonhos, x: 6126, y: 4409}
- {id: "stcp:NATV", name: Nossa Sra. da Natividade, x: 2220, y: 1041}
- {id: "stcp:LGT3", name: Lagarteiro, x: 3642, y: -2349}
- {id: "stcp:LGT4", name: Lagarteiro, x: 3650, y: -2360}
- {id: "stcp:PDB1", name: Pedrouços-Bombeiros, x: 2209, y: 974}
- {id: "stcp:PDCM1", name: Pedrouços (Cemitério), x: 2199, y: 1324}
- {id: "stcp:CDPD", name: Conde D. Pedro, x: 519, y: -6878}
- {id: "stcp:CCC2", name: Clube Caçadores, x: 871, y: -6892}
- {id: "stcp:CCC1", name: Clube Caçadores, x: 837, y: -6925}
- {id: "stcp:BRIB2", name: Bernardim Ribeiro, x: 300, y: -7188}
- {id: "stcp:BRC1", name: Br. Cedro, x: 479, y: -7252}
- {id: "stcp:EMZ2", name: Egas Moniz, x: 1760, y: -7672}
- {id: "stcp:BRTC5", name: Brito Capelo, x: -6179, y: 173}
- {id: "stcp:GNDV2", name: Gondivinho, x: -2893, y: 3792}
- {id: "stcp:AMR2", name: Amorosa, x: -6849, y: 2797}
- {id: "stcp:GSUL2", name: Gondivai (Sul), x: -1527, y: 3449}
- {id: "stcp:CAL1", name: Cal, x: -2364, y: 3135}
- {id: "stcp:ESP1", name: Esposade, x: -2920, y: 4025}
- {id: "stcp:EXP1", name: Exponor, x: -6406, y: 2360}
- {id: "stcp:EXP2", name: Exponor, x: -6432, y: 2367}
- {id: "stcp:GNDV1", name: Gondivinho, x: -2878, y: 3823}
- {id: "stcp:BAT2", name: Bataria, x: -6845, y: 3205}
- {id: "stcp:SR2", name: S. Roque, x: 3821, y: -1207}
- {id: "stcp:TMEI1", name: Tv. Meiral, x: 4373, y: -1097}
- {id: "stcp:INFS1", name: Infante Santo, x: 5468, y: -1042}
- {id: "stcp:JPR1", name: João Pinto Ribeiro, x: 3890, y: 1800}
- {id: "stcp:JPR2", name: João Pinto Ribeiro, x: 3899, y: 1863}
- {id: "stcp:MED2", name: Medancelhe, x: 4751, y: 1347}
- {id: "stcp:MEIR", name: Meiral, x: 4368, y: -1022}
- {id: "stcp:CTN2", name: Castanheira, x: 4066, y: 506}
- {id: "stcp:VDN1", name: Venda Nova, x: 5790, y: -319}
- {id: "stcp:BZ2", name: Bazar, x: 4572, y: 583}
- {id: "stcp:TPT1", name: Tv. da Ponte, x: 4238, y: -1097}
- {id: "stcp:STBX2", name: Soutelo Baixo, x: 5036, y: -908}
- {id: "stcp:CHV1", name: Chão Verde, x: 4916, y: -452}
- {id: "stcp:ARSM1", name: Areosa (Mercado), x: 2709, y: 646}
- {id: "stcp:AAS1", name: António  Aug. Silva, x: 4705, y: -1071}
- {id: "stcp:COD3", name: Lgo da Codiceira, x: 7972, y: 7510}
- {id: "stcp:COD4", name: Codiceira, x: 8527, y: 7636}
- {id: "stcp:BJ3", name: Bento Júnior, x: 886, y: -1279}
- {id: "stcp:FG3", name: Faria Guimarães, x: 693, y: -1408}
- {id: "stcp:ABM1", name: Alberto Macedo, x: -3315, y: -1090}
- {id: "stcp:ABM2", name: Alberto Macedo, x: -3313, y: -1109}
- {id: "stcp:BRP1", name: Bairro da Previdência, x: -3570, y: -1247}
- {id: "stcp:BRP2", name: Bairro da Previdência, x: -3559, y: -1260}
- {id: "stcp:BRV3", name: Bairro da Vilarinha, x: -3736, y: -1198}
- {id: "stcp:BRV4", name: Bairro da Vilarinha, x: -3745, y: -1208}
- {id: "stcp:VGM3", name: Av. Vasco da Gama, x: -3815, y: 1504}
- {id: "stcp:RLG3", name: Rua da Lagoa, x: -3957, y: 1646}
- {id: "stcp:FTCC5", name: Fonte do Cuco, x: -3913, y: 1930}
- {id: "stcp:FTCC6", name: Fonte do Cuco, x: -3917, y: 1937}
- {id: "stcp:RLG4", name: Rua da Lagoa, x: -3971, y: 1643}
- {id: "stcp:VGM4", name: Av. Vasco da Gama, x: -3950, y: 1504}
- {id: "stcp:CSSH3", name: Centro de Saúde Sra Hora, x: -3638, y: 1581}
- {id: "stcp:BCM5", name: Boavista-Casa da Música, x: -1162, y: -1969}
- {id: "stcp:CMS1", name: Casa da Música (Metro), x: -1239, y: -1774}
- {id: "stcp:EPC1", name: Est Prisional de Custoias, x: -1806, y: 3280}
- {id: "stcp:CUS3", name: Custóias, x: -2309, y: 2863}
- {id: "stcp:SMAT3", name: Sr.  Matosinhos, x: -5921, y: 1214}
- {id: "stcp:SMAT4", name: Sr. Matosinhos, x: -5956, y: 1198}
- {id: "stcp:MATI2", name: Matosinhos (Igreja), x: -5900, y: 1066}
- {id: "stcp:STLZ4", name: Crestins (Sta. Luzia), x: -2982, y: 6425}
- {id: "stcp:SEND1", name: Sendal, x: -3159, y: 6270}
- {id: "stcp:SEND2", name: Sendal, x: -3153, y: 6253}
- {id: "stcp:CRTM1", name: Crestins (Metro), x: -3359, y: 6069}
- {id: "stcp:CRTM2", name: Crestins (Metro), x: -3355, y: 6057}
- {id: "stcp:ESTR1", name: Rua da Estrada, x: -3826, y: 6180}
- {id: "stcp:RTE2", name: Rio Tinto (Estação), x: 4877, y: 872}
- {id: "stcp:PIT2", name: Padre Ivo Tonelli, x: 4182, y: 1469}
- {id: "stcp:CRR1", name: Carreira, x: 6213, y: 88}
- {id: "stcp:CN1", name: Casais Novos, x: 4424, y: 1393}
- {id: "stcp:CN2", name: Casais Novos, x: 4440, y: 1388}
- {id: "stcp:AREI", name: Areias, x: 5007, y: -1965}
- {id: "stcp:CRR2", name: Carreira, x: 6190, y: 94}
- {id: "stcp:RTE3", name: Rio Tinto (Estação), x: 4816, y: 839}
- {id: "stcp:RTE4", name: Rio Tinto (Estação), x: 4753, y: 837}
- {id: "stcp:SCT1", name: S. Caetano, x: 4654, y: -930}
- {id: "stcp:SCT3", name: S. Caetano, x: 4592, y: -763}
- {id: "stcp:TRI2", name: Triana, x: 2867, y: 1270}
- {id: "stcp:OTH1", name: Outeirinho, x: 5271, y: -925}
- {id: "stcp:SSB2", name: S. Sebastião, x: 5612, y: -466}
- {id: "stcp:VL1", name: Vilar, x: 7112, y: -2403}
- {id: "stcp:MTCR2", name: Monte Crasto, x: 6984, y: -4219}
- {id: "stcp:PIT1", name: Padre Ivo Tonelli, x: 4157, y: 1488}
- {id: "stcp:MRDR1", name: Miradouro, x: 4935, y: -1610}
- {id: "stcp:PTLH", name: Portelinha, x: 5733, y: -1751}
- {id: "stcp:MRDR2", name: Miradouro, x: 4961, y: -1653}
- {id: "stcp:SST1", name: Sistelo, x: 4342, y: 491}
- {id: "stcp:SST2", name: Sistelo, x: 4368, y: 500}
- {id: "stcp:STG1", name: Santegãos, x: 3781, y: 1578}
- {id: "stcp:STBX1", name: Soutelo Baixo, x: 5028, y: -915}
- {id: "stcp:BVG1", name: B. V. Gondomar, x: 6851, y: -3918}
- {id: "stcp:PTHS1", name: Pontelhas, x: 6468, y: 287}
- {id: "stcp:PTHS2", name: Pontelhas, x: 6410, y: 241}
- {id: "stcp:TAR5", name: Taralhão, x: 7051, y: -2798}
- {id: "stcp:ICPU2", name: Igreja Capuchinhos, x: 6965, y: -3392}
- {id: "stcp:ICPU1", name: Igreja Capuchinhos, x: 6940, y: -3454}
- {id: "stcp:IGRM1", name: Igreja de Massarelos, x: -1275, y: -3403}
- {id: "stcp:BS1", name: Boavista - B. Sucesso, x: -1082, y: -2290}
- {id: "stcp:BS2", name: Boavista - B. Sucesso, x: -1110, y: -2413}
- {id: "stcp:ICDF1", name: Igreja Cedofeita, x: -608, y: -2355}
- {id: "stcp:AVF2", name: Av. França, x: -910, y: -1377}
- {id: "stcp:BSB", name: Sapador. Bombeiros, x: -56, y: -1516}
- {id: "stcp:COMB1", name: Combatentes, x: 1225, y: -1375}
- {id: "stcp:DAM", name: D. Amélia, x: 1341, y: -2142}
- {id: "stcp:MFZ2", name: Mercado da Foz, x: -4931, y: -2555}
- {id: "stcp:PRI1", name: Pr. do Império, x: -4716, y: -2350}
- {id: "stcp:PRI4", name: Pr. do Império, x: -4711, y: -2378}
- {id: "stcp:DL1", name: D. Leonor, x: -3745, y: -3342}
- {id: "stcp:CNT1", name: Cantareira, x: -4147, y: -3218}
- {id: "stcp:MFZ1", name: Mercado da Foz, x: -4883, y: -2441}
- {id: "stcp:IFOZ1", name: Igreja da Foz, x: -4554, y: -3180}
- {id: "stcp:SRLZ1", name: Senhora da Luz, x: -5095, y: -2999}
- {id: "stcp:DL2", name: D. Leonor, x: -3788, y: -3318}
- {id: "stcp:CNT2", name: Cantareira, x: -4207, y: -3220}
- {id: "stcp:PING1", name: Praia dos Ingleses, x: -5181, y: -2822}
- {id: "stcp:PLUZ1", name: Praia da Luz, x: -5339, y: -2599}
- {id: "stcp:PRDR2", name: Prado Repouso, x: 1536, y: -3452}
- {id: "stcp:SCR4", name: S. Crispim, x: 1853, y: -1817}
- {id: "stcp:MPL4", name: Marquês, x: 853, y: -1739}
- {id: "stcp:DCAS1", name: Doze Casas, x: 872, y: -1993}
- {id: "stcp:DC2", name: Diogo Cão, x: 1905, y: -1232}
- {id: "stcp:PBSS2", name: Pinto Bessa, x: 2232, y: -3121}
- {id: "stcp:HER2", name: Heroismo, x: 1835, y: -3392}
- {id: "stcp:SLZ3", name: S. Lázaro, x: 1183, y: -3466}
- {id: "stcp:PRF2", name: Pr. das Flores, x: 1958, y: -2346}
- {id: "stcp:ESCN1", name: Escola Normal, x: 1023, y: -2406}
- {id: "stcp:BFM2", name: Bonfim, x: 1695, y: -2953}
- {id: "stcp:BL2", name: Barros Lima, x: 1608, y: -2504}
- {id: "stcp:CMP2", name: Campanhã, x: 2424, y: -3173}
- {id: "stcp:AL3", name: Av. Aliados, x: 295, y: -3295}
- {id: "stcp:CSSM2", name: C. Saúde S. Mamede, x: 332, y: 2280}
- {id: "stcp:PCID2", name: Pr. Cid. Salvador, x: -6216, y: -413}
- {id: "stcp:RSUL1", name: Recarei (Sul), x: -1538, y: 2667}
- {id: "stcp:JCT2", name: Os Jacintos, x: 179, y: 6330}
- {id: "stcp:JZOO1", name: Jardim Zoológico, x: -1220, y: 6304}
- {id: "stcp:JZOO2", name: Jardim Zoológico, x: -1214, y: 6248}
- {id: "stcp:FEL2", name: Feliciana, x: 1514, y: 1056}
- {id: "stcp:ART5", name: Arroteia, x: 1568, y: 1208}
- {id: "stcp:ART6", name: Arroteia, x: 1575, y: 1225}
- {id: "stcp:SCAB2", name: Sacadura Cabral, x: 1813, y: 932}
- {id: "stcp:FLO3", name: Flores, x: 1355, y: 4491}
- {id: "stcp:FLO4", name: Flores, x: 1352, y: 4469}
- {id: "stcp:ENXN3", name: Enxinhães, x: 1350, y: 5038}
- {id: "stcp:ENXN4", name: Enxinhães, x: 1337, y: 5023}
- {id: "stcp:SCAB1", name: Sacadura Cabral, x: 1811, y: 920}
- {id: "stcp:SM3", name: Sá e Melo, x: 596, y: 4908}
- {id: "stcp:SM4", name: Sá e Melo, x: 582, y: 4908}
- {id: "stcp:HB1", name: Henrique Barros, x: 576, y: 5168}
- {id: "stcp:HB2", name: Henrique Barros, x: 541, y: 5196}
- {id: "stcp:5OTB3", name: "5 de Outubro", x: 417, y: 5406}
- {id: "stcp:LVR4", name: Rot. Lavrador, x: -9, y: 5398}
- {id: "stcp:OLB1", name: Oliveira Lobo, x: 5694, y: -1566}
- {id: "stcp:OLB2", name: Oliveira Lobo, x: 5668, y: -1551}
- {id: "stcp:CMS2", name: Casa da Música (Metro), x: -1253, y: -1755}
- {id: "stcp:CMS4", name: Casa da Música (Metro), x: -1230, y: -1768}
- {id: "stcp:CMS5", name: Casa da Música (Metro), x: -1243, y: -1748}
- {id: "stcp:ALFN1", name: Alfena, x: 7495, y: 7049}
- {id: "stcp:ALFN2", name: Alfena, x: 7393, y: 7120}
- {id: "stcp:ALFN3", name: Alfena, x: 7313, y: 7084}
- {id: "stcp:EDRG1", name: Estádio do Dragão, x: 2611, y: -1859}
- {id: "stcp:EDRG2", name: Estádio do Dragão, x: 2774, y: -1727}
- {id: "stcp:PCRJ1", name: Pr. da Corujeira, x: 2941, y: -2233}
- {id: "stcp:BCM1", name: Boavista-Casa da Música, x: -1207, y: -2007}
- {id: "stcp:CRTD", name: Cartódromo, x: -8284, y: 5226}
- {id: "stcp:ABSS1", name: Av. do Bessa, x: -2351, y: -1303}
- {id: "stcp:ABSS2", name: Av. do Bessa, x: -2364, y: -1317}
- {id: "stcp:MFB2", name: Merc. Ferr. Borges, x: 52, y: -3951}
- {id: "stcp:RCP1", name: R. Cerco do Porto, x: 3994, y: -1396}
- {id: "stcp:RCP2", name: R. Cerco do Porto, x: 3985, y: -1353}
- {id: "stcp:ZOID1", name: Zona Industrial, x: 527, y: 2843}
- {id: "stcp:ZOID2", name: Zona Industrial, x: 518, y: 2887}
- {id: "stcp:SOCR", name: Soares Correia, x: -1254, y: -1136}
- {id: "stcp:QSPL1", name: Quartel Srr. Pilar, x: 795, y: -4398}
- {id: "stcp:QSPL2", name: Quartel Srr. Pilar, x: 763, y: -4426}
- {id: "stcp:ALFG5", name: Alfândega, x: -593, y: -3683}
- {id: "stcp:EQ4", name: Entre Quintas, x: -1143, y: -3487}
- {id: "stcp:EQ3", name: Entre Quintas, x: -1147, y: -3493}
- {id: "stcp:MTD", name: Montedouro, x: -7533, y: 5306}
- {id: "stcp:CRZ", name: Cruzeiro, x: -7393, y: 5288}
- {id: "stcp:ACNT1", name: Alberto O Cantador, x: -1662, y: -8831}
- {id: "stcp:ACNT2", name: Alberto O Cantador, x: -1655, y: -8817}
- {id: "stcp:TVAS1", name: Tv. Augusto Simões, x: -136, y: 5544}
- {id: "stcp:CCB", name: Camilo C. Branco, x: 128, y: 3528}
- {id: "stcp:PRNT", name: Paulo Ranito, x: 100, y: 3442}
- {id: "stcp:IGRT1", name: Igreja Rio Tinto 1, x: 4690, y: 186}
- {id: "stcp:FTS1", name: Fontes, x: -3513, y: -4996}
- {id: "stcp:AM1", name: Alto da Maia, x: 3996, y: 3274}
- {id: "stcp:RGLO2", name: Rod. Gonçalves Lage (Oeste), x: 1495, y: 3287}
- {id: "stcp:MRT1", name: Mirante, x: 4375, y: 4048}
- {id: "stcp:CORM1", name: Corim, x: 3398, y: 2623}
- {id: "stcp:BRO2", name: Brás Oleiro, x: 3259, y: 2315}
- {id: "stcp:RMOS2", name: R. do Mosteiro, x: 2932, y: 3524}
- {id: "stcp:AM2", name: Alto da Maia, x: 3996, y: 3404}
- {id: "stcp:AM4", name: Alto da Maia, x: 4076, y: 3323}
- {id: "stcp:CRG2", name: Corga, x: 3329, y: 3656}
- {id: "stcp:FMGO3", name: Formigueiro, x: 2367, y: 3138}
- {id: "stcp:MRT2", name: Mirante, x: 4335, y: 4044}
- {id: "stcp:FMGO4", name: Formigueiro, x: 2373, y: 3152}
- {id: "stcp:PCUA1", name: Pícua, x: 3824, y: 3069}
- {id: "stcp:CRG1", name: Corga, x: 3340, y: 3628}
- {id: "stcp:SRG2", name: Sra. da Guadalupe, x: 2323, y: 2919}
- {id: "stcp:LNC2", name: Leonardo Coimbra, x: 1272, y: 2465}
- {id: "stcp:SGM", name: S. Gemil, x: 3225, y: 2176}
- {id: "stcp:PRD1", name: Parada, x: 1626, y: 2785}
- {id: "stcp:AVLM1", name: Av. Lidador da Maia, x: 4509, y: 3187}
- {id: "stcp:TRM1", name: Terramonte, x: 1546, y: 3028}
- {id: "stcp:MAIE2", name: Maia (Estádio), x: -70, y: 6606}
- {id: "stcp:PSP1", name: PSP, x: -561, y: 6015}
- {id: "stcp:SBO2", name: Sobreiro, x: -444, y: 6328}
- {id: "stcp:VBR1", name: Visconde Barreiros, x: -847, y: 6181}
- {id: "stcp:MAIA4", name: Maia (Camara), x: -610, y: 6189}
- {id: "stcp:PRU2", name: Pedras Rubras, x: -4313, y: 6804}
- {id: "stcp:R7N1", name: R.7(Nascente), x: -3905, y: 8397}
- {id: "stcp:GUD2", name: Guardeiras, x: -3304, y: 8599}
- {id: "stcp:R7P1", name: R.7(Poente), x: -4034, y: 8299}
- {id: "stcp:R52", name: R.5, x: -3673, y: 8182}
- {id: "stcp:PMVA2", name: Primavera, x: -2591, y: 7751}
- {id: "stcp:AUS", name: Esc. Aurélia Sousa, x: 1207, y: -1843}
- {id: "stcp:FTNH1", name: Fontinha, x: 874, y: -2323}
- {id: "stcp:BFTM1", name: Br. Fonte da Moura, x: -3631, y: -646}
- {id: "stcp:PQC2", name: Parque da Cidade, x: -5289, y: -618}
- {id: "stcp:ALD2", name: Aldoar Junta  Freg., x: -4646, y: -684}
- {id: "stcp:REAL2", name: Real, x: -4573, y: -85}
- {id: "stcp:VLRA3", name: Vilarinha, x: -4847, y: -562}
- {id: "stcp:ELVG1", name: Elevador Guindais, x: 373, y: -3990}
- {id: "stcp:ELVG2", name: Elevador Guindais, x: 363, y: -3973}
- {id: "stcp:PRR3", name: Pr. da República, x: 283, y: -2417}
- {id: "stcp:BTLH1", name: Batalha, x: 656, y: -3549}
- {id: "stcp:MPL11", name: Marquês, x: 753, y: -1811}
- {id: "stcp:PRDJ1", name: Pr. D. João I, x: 553, y: -3220}
- {id: "stcp:GCRT2", name: Gonçalo Cristóvão, x: 409, y: -2511}
- {id: "stcp:BTLH5", name: Batalha, x: 914, y: -3700}
- {id: "stcp:MPL9", name: Marquês, x: 859, y: -1725}
- {id: "stcp:BLRB2", name: Bolhão, x: 651, y: -2814}
- {id: "stcp:SP4", name: S. Pedro, x: -6779, y: 1022}
- {id: "stcp:FSTO1", name: Ferr. dos Santos, x: 3141, y: -1921}
- {id: "stcp:PSR1", name: Passarias, x: 6405, y: 5905}
- {id: "stcp:PSR2", name: Passarias, x: 6421, y: 5955}
- {id: "stcp:RFND1", name: R. Funda, x: 6696, y: 6306}
- {id: "stcp:RFND2", name: R. Funda, x: 6714, y: 6349}
- {id: "stcp:VIS", name: Viso, x: -815, y: 6109}
- {id: "stcp:RGDU1", name: Regedoura, x: -4192, y: 2953}
- {id: "stcp:CV2", name: Carvalha, x: 6149, y: -1378}
- {id: "stcp:VDAM1", name: Vitorino Damasio, x: 1746, y: -857}
- {id: "stcp:BS4", name: Boavista - B. Sucesso, x: -1127, y: -2336}
- {id: "stcp:IRM2", name: Igreja de Ramalde, x: -2835, y: -966}
- {id: "stcp:LGAV2", name: Lgo. dos Aviadores, x: 391, y: -5598}
- {id: "stcp:1AL2", name: Av. Aliados, x: 413, y: -3056}
- {id: "stcp:ESED2", name: Esc. Sup. Educação, x: 1451, y: 488}
- {id: "stcp:BCM2", name: Boavista-Casa da Música, x: -1132, y: -1916}
- {id: "stcp:CSBV", name: Casa de Saúde da Boavista, x: -1432, y: -1392}
- {id: "stcp:CSBV1", name: Casa de Saúde da Boavista, x: -1337, y: -1319}
- {id: "stcp:HSA", name: Hosp. Sto. António, x: -436, y: -3393}
- {id: "stcp:BVG2", name: B. V. Gondomar, x: 6900, y: -3895}
- {id: "stcp:RTE1", name: Rio Tinto (Estação), x: 4903, y: 883}
- {id: "stcp:FRR1", name: Ferraria, x: 5930, y: -68}
- {id: "stcp:DPA2", name: Dr. Porfírio Andrade, x: 4734, y: 1166}
- {id: "stcp:RGD2", name: Regadas, x: 7190, y: 628}
- {id: "stcp:RF2", name: Rio Ferreira, x: 9020, y: -2779}
- {id: "stcp:BV1", name: Bela Vista, x: 8263, y: -2217}
- {id: "stcp:COVH1", name: Covilhã, x: 8725, y: -2777}
- {id: "stcp:STO1", name: S.ta Ovaia, x: 6789, y: -1723}
- {id: "stcp:TF2", name: Tv. Feira, x: 139, y: 3700}
- {id: "stcp:SRSD2", name: S.ra da Saúde, x: 52, y: 4331}
- {id: "stcp:FMGO2", name: Formigueiro, x: 2329, y: 3101}
- {id: "stcp:OUTE1", name: Outeiro, x: 827, y: 6755}
- {id: "stcp:TMQ2", name: Tamanqueiros, x: 715, y: 7096}
- {id: "stcp:FRN1", name: Forno, x: 3111, y: 1932}
- {id: "stcp:LVR2", name: Rot. Lavrador, x: -71, y: 5348}
- {id: "stcp:CSAD1", name: Centro Saúde, x: 2169, y: 4590}
- {id: "stcp:PEDR2", name: Pedrouços de Baixo, x: 2039, y: 1034}
- {id: "stcp:FRA2", name: Feira, x: -4274, y: 7275}
- {id: "stcp:PDM3", name: Padrão Moreira, x: -2832, y: 7815}
- {id: "stcp:RSR3", name: R. Senhor, x: -2774, y: 1053}
- {id: "stcp:SMM6", name: S. Mamede, x: 509, y: 1832}
- {id: "stcp:SM2", name: Sá e Melo, x: 324, y: 2061}
- {id: "stcp:SCC2", name: Sport Clube Canidelo, x: -2640, y: -5165}
- {id: "stcp:ARRB2", name: Arrábidashopping, x: -1732, y: -4204}
- {id: "stcp:PRDR1", name: Prado Repouso, x: 1511, y: -3442}
- {id: "stcp:GND1", name: Guindais, x: 758, y: -3922}
- {id: "stcp:NEV2", name: Nevogilde, x: -5280, y: -1196}
- {id: "stcp:MS1", name: Mouzinho Silveira, x: 170, y: -3716}
- {id: "stcp:NEV3", name: Nevogilde, x: -5243, y: -1232}
- {id: "stcp:STJ1", name: Sta. Justa, x: 2528, y: -370}
- {id: "stcp:ARNH1", name: Areinho, x: 3026, y: -3619}
- {id: "stcp:LGT1", name: Lagarteiro, x: 3879, y: -2832}
- {id: "stcp:BVBR1", name: Boavista Brasília, x: -1036, y: -2162}
- {id: "stcp:SRPT2", name: S.ra do Porto, x: -1152, y: 53}
- {id: "stcp:JAZ1", name: Jerónimo Azevedo, x: -2815, y: 277}
- {id: "stcp:BRVS", name: Bairro do Viso, x: -2788, y: 478}
- {id: "stcp:ROTA2", name: Rot. da Areosa, x: 2755, y: 287}
- {id: "stcp:TLHR1", name: Telheira, x: 89, y: 141}
- {id: "stcp:AVC1", name: Aval Cima, x: 970, y: -954}
- {id: "stcp:DAH2", name: D. Afonso Henriques, x: -5576, y: -512}
- {id: "stcp:FCH1", name: Funchal, x: -5733, y: -1534}
- {id: "stcp:PQC1", name: Parque da Cidade, x: -5242, y: -578}
- {id: "stcp:LGCL2", name: Lgo. Campo Lindo, x: 561, y: -811}
- {id: "stcp:TVLR1", name: Teatro Vilarinha, x: -4898, y: -373}
- {id: "stcp:MATM3", name: Matosinhos Mercado, x: -6448, y: 1143}
- {id: "stcp:STL2", name: Sta. Luzia, x: -2392, y: 6418}
- {id: "stcp:CSXN2", name: C. Seixo (Norte), x: -1499, y: 1394}
- {id: "stcp:CRV2", name: Carcavelos, x: -5591, y: 281}
- {id: "stcp:THB2", name: Tv. Henrique Bravo, x: 1159, y: 2100}
- {id: "stcp:DRB1", name: Dr. Barros, x: 1121, y: 1383}
- {id: "stcp:LARJ1", name: Laranjeiras, x: 814, y: 2011}
- {id: "stcp:IMAI2", name: Igreja da Maia, x: -484, y: 5841}
- {id: "stcp:ESTR2", name: Rua da Estrada, x: -3835, y: 6160}
- {id: "stcp:JCT1", name: Os Jacintos, x: 199, y: 6345}
- {id: "stcp:BCG", name: BCG, x: -248, y: -1484}
- {id: "stcp:PISC", name: Piscina Constit., x: 165, y: -1552}
- {id: "stcp:HML1", name: Hospital Militar, x: -772, y: -2204}
- {id: "stcp:PRR5", name: Pr. da República, x: 135, y: -2490}
- {id: "stcp:CZV1", name: Cruz Vermelha, x: -807, y: -1802}
- {id: "stcp:NAT2", name: Natária, x: -779, y: -1087}
- {id: "stcp:MTCV", name: Monte Cativo, x: -89, y: -1638}
- {id: "stcp:CMIC2", name: Carolina Michaelis, x: -650, y: -2101}
- {id: "stcp:MATR", name: Maternidade, x: -650, y: -2893}
- {id: "stcp:FIG", name: Figueiroa, x: -155, y: -2340}
- {id: "stcp:HML2", name: Hospital Militar, x: -844, y: -2245}
- {id: "stcp:FTC1", name: Fonte de Contumil, x: 2699, y: -967}
- {id: "stcp:NAT1", name: Natária, x: -772, y: -1075}
- {id: "stcp:QTAM1", name: Quinta Amarela, x: -811, y: -1633}
- {id: "stcp:QTAM2", name: Quinta Amarela, x: -826, y: -1584}
- {id: "stcp:AQL1", name: Antero de Quental, x: 402, y: -1592}
- {id: "stcp:CVI1", name: Carvalhido, x: -837, y: -1165}
- {id: "stcp:CVI3", name: Carvalhido, x: -923, y: -1112}
- {id: "stcp:CZV3", name: Cruz Vermelha, x: -862, y: -1943}
- {id: "stcp:CZV4", name: Cruz Vermelha, x: -735, y: -1870}
- {id: "stcp:HSM3", name: Hosp. S.ta Maria, x: 289, y: -1847}
- {id: "stcp:MRR2", name: Marracuene, x: -398, y: -1605}
- {id: "stcp:AZV", name: Azevedo, x: 4054, y: -2822}
- {id: "stcp:BRB3", name: Bernardim Ribeiro, x: 4098, y: -1344}
- {id: "stcp:BRB4", name: Bernardim Ribeiro, x: 4125, y: -1368}
- {id: "stcp:ICAM1", name: Igreja Campanhã, x: 3417, y: -2462}
- {id: "stcp:FMAG", name: Fernão Magalhães, x: 2389, y: -925}
- {id: "stcp:FRNS2", name: Fornos, x: 1945, y: -4104}
- {id: "stcp:PORI4", name: Praia do Ourigo, x: -4987, y: -3079}
- {id: "stcp:ADM1", name: Altino Domingues Moreira, x: -3789, y: 6906}
- {id: "stcp:DPV4", name: D. Pedro V, x: -1214, y: -2897}
- {id: "stcp:OURO4", name: Ouro, x: -2739, y: -3169}
- {id: "stcp:ESS1", name: Escola Superior Saúde, x: 760, y: 114}
- {id: "stcp:IGRM2", name: Igreja de Massarelos, x: -1303, y: -3397}
- {id: "stcp:OURO3", name: Ouro, x: -2725, y: -3166}
- {id: "stcp:PAL6", name: Palácio, x: -785, y: -3487}
- {id: "stcp:SCAT3", name: Santa Catarina, x: 790, y: -3216}
- {id: "stcp:AANT1", name: Alameda das Antas, x: 2426, y: -1589}
- {id: "stcp:CSLP1", name: C. Saúde Leça Palmeira, x: -6846, y: 2481}
- {id: "stcp:AMR3", name: Amorosa, x: -6811, y: 2629}
- {id: "stcp:CSLP2", name: C. Saúde Leça Palmeira, x: -6827, y: 2540}
- {id: "stcp:QTR3", name: Qta das Rosas, x: 36, y: -7428}
- {id: "stcp:QTR4", name: Qta das Rosas, x: 22, y: -7434}
- {id: "stcp:ALRD1", name: Alves Redol, x: -201, y: -7542}
- {id: "stcp:ALRD2", name: Alves Redol, x: -206, y: -7551}
- {id: "stcp:JFVP1", name: Junta Freg. Vilar do Paraíso, x: -350, y: -7604}
- {id: "stcp:CTOM2", name: Custió (Metro), x: -1990, y: 5041}
- {id: "stcp:1GUIF3", name: Guifões, x: -4271, y: 2369}
- {id: "stcp:1MTC1", name: Monte Castelo, x: -4819, y: 2125}
- {id: "stcp:BIBG1", name: Biblioteca de Gaia, x: 739, y: -6079}
- {id: "stcp:CF4", name: Conde Ferreira, x: 2188, y: -822}
- {id: "stcp:IARS1", name: Igreja Areosa, x: 2257, y: 14}
- {id: "stcp:IARS2", name: Igreja Areosa, x: 2283, y: -36}
- {id: "stcp:FOUT1", name: Fonte do Outeiro, x: 2112, y: 31}
- {id: "stcp:IANT4", name: Igreja das Antas, x: 2212, y: -1433}
- {id: "stcp:PDM2", name: Padrão Moreira, x: -2748, y: 7651}
- {id: "stcp:PDM4", name: Padrão de Moreira, x: -2843, y: 7799}
- {id: "stcp:CZG1", name: Cruz. Guardeiras, x: -3600, y: 8384}
- {id: "stcp:GU1", name: Guarda, x: -1987, y: 7592}
- {id: "stcp:GU2", name: Guarda, x: -2012, y: 7687}
- {id: "stcp:GUD1", name: Guardeiras, x: -3401, y: 8563}
- {id: "stcp:GDM11", name: Godim, x: -1901, y: 7168}
- {id: "stcp:GDM12", name: Godim, x: -1885, y: 7157}
- {id: "stcp:RCNH2", name: R. Conchas, x: 2023, y: 4911}
- {id: "stcp:PISA1", name: Pisão, x: 3539, y: 5064}
- {id: "stcp:PISA2", name: Pisão, x: 3545, y: 5078}
- {id: "stcp:PMAI1", name: "1º de Maio", x: 1631, y: 3742}
- {id: "stcp:QULH2", name: Quelhas, x: 3020, y: 4660}
- {id: "stcp:RARR1", name: Arroteia, x: 1974, y: 4695}
- {id: "stcp:RARR2", name: Arroteia, x: 1953, y: 4667}
- {id: "stcp:ARRV1", name: Arregadas (Viaduto), x: 3404, y: 4775}
- {id: "stcp:ARRV2", name: Arregadas (Viaduto), x: 3392, y: 4778}
- {id: "stcp:VESS2", name: Vessada, x: 1813, y: 4312}
- {id: "stcp:TESC2", name: Tv. Escolas, x: 2143, y: 4427}
- {id: "stcp:VESS1", name: Vessada, x: 1832, y: 4320}
- {id: "stcp:TESC1", name: Tv. Escolas, x: 2117, y: 4413}
- {id: "stcp:MAII1", name: Maia (Igreja), x: -1283, y: 6388}
- {id: "stcp:PCN2", name: Ponte do Carro, x: -5003, y: 4189}
- {id: "stcp:PCN1", name: Ponte do Carro, x: -5014, y: 4189}
- {id: "stcp:JQA2", name: Joaquim Andrade, x: -6070, y: 5388}
- {id: "stcp:PFTT1", name: Perafita, x: -7022, y: 5280}
- {id: "stcp:MAVO2", name: Monte Avó, x: -5059, y: 3947}
- {id: "stcp:STCB1", name: Sta. Cruz Bispo, x: -5014, y: 4403}
- {id: "stcp:MAVO1", name: Monte Avó, x: -5068, y: 3946}
- {id: "stcp:GTN1", name: Gatanhal, x: -5400, y: 4130}
- {id: "stcp:GTN2", name: Gatanhal, x: -5400, y: 4217}
- {id: "stcp:IRM1", name: Igreja de Ramalde, x: -2823, y: -970}
- {id: "stcp:BBL1", name: Bairro Bessa Leite, x: -2440, y: -2018}
- {id: "stcp:MN1", name: Mundo Novo, x: -4057, y: 2629}
- {id: "stcp:MN2", name: Mundo Novo, x: -3889, y: 2706}
- {id: "stcp:MP1", name: Monte dos Pipos, x: -3710, y: 2622}
- {id: "stcp:MP2", name: Monte dos Pipos, x: -3727, y: 2607}
- {id: "stcp:RDAG1", name: Reguinho D Água, x: -3587, y: 2966}
- {id: "stcp:RDAG2", name: Reguinho D Água, x: -3599, y: 2956}
- {id: "stcp:FVLH1", name: Fonte Velha, x: 2500, y: -2217}
- {id: "stcp:GA1", name: Guedes Amorim, x: -351, y: -5677}
- {id: "stcp:MATR1", name: Maternidade, x: -515, y: -2851}
- {id: "stcp:CMPT1", name: Campo Pasteleira, x: -3946, y: -2703}
- {id: "stcp:CMPT2", name: Campo Pasteleira, x: -3946, y: -2684}
- {id: "stcp:SPC1", name: S. Pedro da Cova, x: 9271, y: -2775}
- {id: "stcp:PSL1", name: Passal, x: 9478, y: -2811}
- {id: "stcp:PSL2", name: Passal, x: 9450, y: -2805}
- {id: "stcp:SPC2", name: S. Pedro C. /Passal, x: 9638, y: -2746}
- {id: "stcp:SPC3", name: S. Pedro C. /Passal, x: 9629, y: -2759}
- {id: "stcp:HSPH1", name: Hosp. P. Hispano, x: -4069, y: 424}
- {id: "stcp:HSPH2", name: Hosp. P. Hispano, x: -4077, y: 409}
- {id: "stcp:HMBC1", name: Humberto Cruz, x: -7068, y: 2406}
- {id: "stcp:HMBC2", name: Humberto Cruz, x: -7041, y: 2431}
- {id: "stcp:AEP1", name: Assoc. Emp. Portugal, x: -6313, y: 2067}
- {id: "stcp:BLM", name: Bolhão (Metro), x: 843, y: -3043}
- {id: "stcp:PNHL1", name: Pinhal, x: 3531, y: 5989}
- {id: "stcp:PNHL2", name: Pinhal, x: 3545, y: 5989}
- {id: "stcp:APRD2", name: Arco do Prado, x: -811, y: -5550}
- {id: "stcp:MATR2", name: Maternidade, x: -574, y: -2940}
- {id: "stcp:MGB2", name: Miguel Bombarda, x: -674, y: -2999}
- {id: "stcp:CRT1", name: Cartes, x: 3345, y: -1570}
- {id: "stcp:SMM3", name: S. Mamede, x: 484, y: 1797}
- {id: "stcp:AALB", name: Afonso  Albuquerque, x: -3961, y: -2022}
- {id: "stcp:HIP2", name: Hipermercado, x: -349, y: 7864}
- {id: "stcp:BIC4", name: Bicalho, x: -1853, y: -3181}
- {id: "stcp:MCU3", name: Macau, x: 123, y: 6024}
- {id: "stcp:MTD1", name: Matadouro, x: 1513, y: 4316}
- {id: "stcp:TARG1", name: Tv. de Ardegães, x: 3780, y: 5779}
- {id: "stcp:CRM2", name: Casa de Ramalde, x: -2582, y: -957}
- {id: "stcp:APRD1", name: Arco do Prado, x: -847, y: -5597}
- {id: "stcp:CGG", name: Combatentes G. Guerra, x: 6756, y: -3725}
- {id: "stcp:VDES", name: Vila d' Este (Escolas), x: 1974, y: -8735}
- {id: "stcp:AR2", name: Almirante Reis, x: 837, y: 1918}
- {id: "stcp:BS5", name: Boavista-B. Sucesso, x: -1136, y: -2318}
- {id: "stcp:1CDR2", name: Rua Cândido dos Reis, x: -3563, y: 2477}
- {id: "stcp:1SGZ1", name: Av. Salgado Zenha, x: -3841, y: 2017}
- {id: "stcp:1SGZ2", name: Av. Salgado Zenha, x: -3827, y: 2014}
- {id: "stcp:PASS", name: Passeio Alegre, x: -4404, y: -3257}
- {id: "stcp:TVA1", name: Tv. Aldeia, x: 4316, y: -2735}
- {id: "stcp:PNG3", name: Pêgo Negro, x: 4594, y: -2475}
- {id: "stcp:JD1", name: João de Deus, x: 4771, y: -2141}
- {id: "stcp:AREI2", name: Areias, x: 4957, y: -1989}
- {id: "stcp:JD4", name: João de Deus, x: 4768, y: -2128}
- {id: "stcp:PNG4", name: Pêgo Negro, x: 4600, y: -2458}
- {id: "stcp:TVA2", name: Tv. Aldeia, x: 4324, y: -2724}
- {id: "stcp:CCA1", name: Cons. Costa Aroso, x: -1491, y: 6881}
- {id: "stcp:CCA2", name: Cons. Costa Aroso, x: -1548, y: 6914}
- {id: "stcp:DJM1", name: D. João II (Metro), x: 716, y: -6381}
- {id: "stcp:DJM2", name: D. João II (Metro), x: 783, y: -6320}
- {id: "stcp:FEP1", name: Faculdade de Economia, x: 1237, y: -167}
- {id: "stcp:FEP2", name: Faculdade de Economia, x: 1253, y: -86}
- {id: "stcp:PRG2", name: Pr. da Galiza, x: -964, y: -2631}
- {id: "stcp:PRG4", name: Pr. da Galiza, x: -1008, y: -2721}
- {id: "stcp:PCV2", name: Pero Covilhã, x: -5879, y: -1384}
- {id: "stcp:FGTR2", name: Fogueteiros, x: -1950, y: 1622}
- {id: "stcp:PSSM2", name: Passos Manuel, x: -4089, y: 2231}
- {id: "stcp:CRMT2", name: Cândido Reis (Metro), x: -2886, y: 2693}
- {id: "stcp:MSB1", name: Monte S. Brás, x: -4036, y: 4658}
- {id: "stcp:TOR4", name: Tourais, x: -4377, y: 2371}
- {id: "stcp:BAT1", name: Bataria, x: -6821, y: 3237}
- {id: "stcp:MTB3", name: Monte dos Burgos, x: -1289, y: 504}
- {id: "stcp:OLV4", name: Oliveiras, x: -5875, y: 5069}
- {id: "stcp:RGDI4", name: Regadio, x: -5189, y: 1574}
- {id: "stcp:SSD2", name: Santos Dias, x: 597, y: 2363}
- {id: "stcp:MAIE1", name: Maia (Estádio), x: -51, y: 6591}
- {id: "stcp:BLD1", name: Baldões, x: -5418, y: 4501}
- {id: "stcp:STCB2", name: Sta. Cruz Bispo, x: -4989, y: 4456}
- {id: "stcp:PT3", name: Pasteleira, x: -3891, y: -2948}
- {id: "stcp:PG2", name: Paulo da Gama, x: -3653, y: -2924}
- {id: "stcp:FLU4", name: Fluvial, x: -3231, y: -3119}
- {id: "stcp:CBN2", name: Combonianos, x: -11, y: 5092}
- {id: "stcp:AGR1", name: Agra, x: 1720, y: 3967}
- {id: "stcp:FTV2", name: Fonte Vila, x: -6915, y: 1282}
- {id: "stcp:FMAI", name: Francisco Maia, x: -6456, y: 3052}
- {id: "stcp:ALDN1", name: Aldeia Nova, x: -8010, y: 5299}
- {id: "stcp:ABX2", name: Aldeia de Baixo, x: -4743, y: 4778}
- {id: "stcp:25A1", name: "25 de Abril", x: 6912, y: -3632}
- {id: "stcp:PMV1", name: Ponte Movel, x: -6767, y: 1440}
- {id: "stcp:QTC2", name: Q.ta da Conceicão, x: -5999, y: 1977}
- {id: "stcp:APDL2", name: Apdl, x: -7387, y: 1218}
- {id: "stcp:FSCA1", name: Fresca, x: -7071, y: 1160}
- {id: "stcp:STN2", name: Santana, x: 132, y: 3931}
- {id: "stcp:PTDM2", name: Pte. D. Maria Pia, x: 1531, y: -4055}
- {id: "stcp:CMP4", name: Campanhã, x: 2316, y: -3309}
- {id: "stcp:SRC2", name: Sra. Campanhã, x: 3329, y: -1166}
- {id: "stcp:PRF1", name: Pr. das Flores, x: 2088, y: -2391}
- {id: "stcp:TPR", name: Tv. Presa, x: 2956, y: -995}
- {id: "stcp:VML", name: Viela Meiral, x: 3677, y: -3050}
- {id: "stcp:VNFZ1", name: Vila Nova Foz Côa, x: 4024, y: -1686}
- {id: "stcp:CNTM", name: Contumil (Metro), x: 2964, y: -1286}
- {id: "stcp:CSS2", name: Capela Sra. Saúde, x: 2149, y: -3331}
- {id: "stcp:CHOL2", name: Chaves Oliveira, x: 3122, y: -1800}
- {id: "stcp:EDP2", name: Edp, x: 2950, y: -3500}
- {id: "stcp:CRJ1", name: Corujeira, x: 2852, y: -1970}
- {id: "stcp:CSC", name: C. Saúde Campanhã, x: 2094, y: -2218}
- {id: "stcp:RAZ", name: R. Azevedo, x: 3581, y: -2792}
- {id: "stcp:PREG", name: Peso da Régua, x: 3801, y: -1745}
- {id: "stcp:MPL3", name: Marquês, x: 916, y: -1784}
- {id: "stcp:MTT2", name: Monte Tadeu, x: 1318, y: -2312}
- {id: "stcp:CSS3", name: Capela S.ra Saúde, x: 2173, y: -3281}
- {id: "stcp:MPL1", name: Marquês, x: 922, y: -1767}
- {id: "stcp:SI2", name: Sto. Isidro, x: 1136, y: -2073}
- {id: "stcp:DJOA4", name: D. João IV, x: 1114, y: -3117}
- {id: "stcp:TXP1", name: Teixeira Pascoais, x: 1362, y: -1753}
- {id: "stcp:PCC1", name: Piscina Campanhã, x: 2083, y: -3024}
- {id: "stcp:MOR2", name: Moreira, x: 1063, y: -2667}
- {id: "stcp:MOR3", name: Moreira, x: 1275, y: -2588}
- {id: "stcp:MPL2", name: Marquês, x: 909, y: -1801}
- {id: "stcp:BV2", name: Bela Vista, x: 8286, y: -2216}
- {id: "stcp:VNEM2", name: Vitorino Nemesio, x: 4835, y: -1327}
- {id: "stcp:EDM1", name: Estr. D. Miguel, x: 7809, y: 1560}
- {id: "stcp:MTP1", name: Monte Pedro, x: 7604, y: 1396}
- {id: "stcp:ATSR2", name: Alto da Serra, x: 8132, y: -1895}
- {id: "stcp:AANT2", name: Alameda das Antas, x: 2443, y: -1535}
- {id: "stcp:OLZ1", name: Oliveira Zina, x: 9017, y: 1925}
- {id: "stcp:SZEN1", name: Salgado Zenha, x: -3662, y: 2514}
- {id: "stcp:GENT4", name: General Torres, x: 488, y: -4815}
- {id: "stcp:CTS3", name: Castelos, x: -1308, y: -954}
- {id: "stcp:LIDM1", name: Lidador (Metro), x: -4407, y: 8556}
- {id: "stcp:RRIB1", name: R. Ribeiro, x: -4446, y: 8383}
- {id: "stcp:RRIB2", name: R. Ribeiro, x: -4439, y: 8393}
- {id: "stcp:LIMA1", name: Lima, x: 1305, y: -1501}
- {id: "stcp:LIMA2", name: Lima, x: 1280, y: -1547}
- {id: "stcp:COMB3", name: Combatentes, x: 1417, y: -1297}
- {id: "stcp:COMB4", name: Combatentes, x: 1422, y: -1278}
- {id: "stcp:DC4", name: Diogo Cão, x: 1906, y: -1387}
- {id: "stcp:DC5", name: Diogo Cão, x: 1896, y: -1362}
- {id: "stcp:FNZ3", name: Fânzeres (Metro), x: 6040, y: -686}
- {id: "stcp:STLN1", name: Sta. Luzia (Norte), x: -782, y: 294}
- {id: "stcp:ASP2", name: Alberto Sampaio, x: -1036, y: 146}
- {id: "stcp:ILHA", name: Ilha, x: 10118, y: 1157}
- {id: "stcp:1BS2", name: Boavista - B. Sucesso, x: -1068, y: -2343}
- {id: "stcp:1ADA1", name: Arca D´Água, x: 121, y: -596}
- {id: "stcp:VLGE3", name: Valongo (Estação), x: 10576, y: 1103}
- {id: "stcp:CHP1", name: Choupelo, x: 230, y: -4893}
- {id: "stcp:TTS2", name: Tv. Trás, x: -5358, y: 4779}
- {id: "stcp:BLD2", name: Baldões, x: -5441, y: 4430}
- {id: "stcp:LND1", name: C. C. Londres, x: -3187, y: 1625}
- {id: "stcp:QCM2", name: Quatro Caminhos, x: -3053, y: 1297}
- {id: "stcp:SETB1", name: Sete Bicas, x: -2811, y: 621}
- {id: "stcp:RSH", name: Sra. da Hora, x: 3207, y: -3522}
- {id: "stcp:CIRC5", name: Circunvalação, x: -2635, y: 680}
- {id: "stcp:CONT", name: Continente, x: -3512, y: 316}
- {id: "stcp:PAP2", name: Padre António Porto, x: -3238, y: 893}
- {id: "stcp:QCM1", name: Quatro Caminhos, x: -3066, y: 1310}
- {id: "stcp:RNSG2", name: R. Nova S. Gens, x: -2700, y: 1261}
- {id: "stcp:QCM3", name: Quatro Caminhos, x: -3068, y: 1413}
- {id: "stcp:SRHE3", name: Sra. Hora (Metro), x: -3345, y: 1053}
- {id: "stcp:CNV1", name: Cemitério Novo, x: 549, y: 3033}
- {id: "stcp:ISCP2", name: Iscap, x: 1338, y: 1319}
- {id: "stcp:CSSM1", name: C. Saúde S. Mamede, x: 346, y: 2358}
- {id: "stcp:SMMM2", name: S. Mamede (Mercado), x: 259, y: 1504}
- {id: "stcp:SMM1", name: S. Mamede, x: 319, y: 1877}
- {id: "stcp:CONT2", name: Continente, x: -4088, y: 779}
- {id: "stcp:ARJ1", name: Araújo, x: -1844, y: 4706}
- {id: "stcp:AP1", name: António Pedro, x: -2471, y: 1229}
- {id: "stcp:CSXS1", name: C. Seixo (Sul), x: -1375, y: 776}
- {id: "stcp:CSXS2", name: C. Seixo (Sul), x: -1368, y: 694}
- {id: "stcp:CTIO2", name: Custió, x: -2069, y: 5365}
- {id: "stcp:PCRQ1", name: Ponte Carraquinho, x: -2501, y: 3286}
- {id: "stcp:PCRQ2", name: Ponte Carraquinho, x: -2504, y: 3262}
- {id: "stcp:RNOR2", name: Recarei (Norte), x: -1537, y: 3107}
- {id: "stcp:CAL2", name: Cal, x: -2364, y: 3126}
- {id: "stcp:GSUL1", name: Gondivai (Sul), x: -1516, y: 3453}
- {id: "stcp:REXP1", name: Rot. da Exponor, x: -6637, y: 2758}
- {id: "stcp:E109", name: Estr. Nacional 109, x: -1207, y: -9134}
- {id: "stcp:LPDZ", name: L.go 1º Dezembro, x: 500, y: -3767}
- {id: "stcp:BTLH6", name: Batalha, x: 889, y: -3553}
- {id: "stcp:BL4", name: Barros Lima, x: 1632, y: -2474}
- {id: "stcp:C24A3", name: Campo 24 de Agosto, x: 1357, y: -3157}
- {id: "stcp:ST3", name: S. Tomé, x: 468, y: 757}
- {id: "stcp:ST4", name: S. Tomé, x: 454, y: 777}
- {id: "stcp:SRHR", name: Sra. Hora, x: -3352, y: 1063}
- {id: "stcp:QBV1", name: Quinta Bela Vista, x: -1672, y: -6463}
- {id: "stcp:QBV2", name: Quinta Bela Vista, x: -1648, y: -6470}
- {id: "stcp:PCAR1", name: Praceta Areias, x: 4994, y: -1884}
- {id: "stcp:PCAR2", name: Praceta Areias, x: 5004, y: -1861}
- {id: "stcp:ROSA1", name: Rosário, x: 1028, y: -7289}
- {id: "stcp:GSHP1", name: Gaiashopping, x: -607, y: -6527}
- {id: "stcp:GSHP2", name: Gaiashopping, x: -602, y: -6471}
- {id: "stcp:RMT1", name: R. das Matas, x: -1553, y: -6222}
- {id: "stcp:RSMT2", name: R. Sr Matosinhos, x: -1090, y: -6585}
- {id: "stcp:MJP2", name: Major Pála, x: -1346, y: -5155}
- {id: "stcp:GDR1", name: Gandara, x: -1627, y: -6775}
- {id: "stcp:LGDM2", name: L. Domingos Matos, x: -1474, y: -6069}
- {id: "stcp:CHAS1", name: Chãs, x: -2254, y: -3686}
- {id: "stcp:DISP1", name: Dispensário, x: 4, y: -5310}
- {id: "stcp:DV2", name: Devesas, x: -252, y: -5690}
- {id: "stcp:CRVL", name: Cravel, x: 1051, y: -7006}
- {id: "stcp:RTP1", name: RTP, x: 1239, y: -7259}
- {id: "stcp:RTP2", name: RTP, x: 1256, y: -7187}
- {id: "stcp:SRRS1", name: Soares dos Reis, x: 205, y: -6103}
- {id: "stcp:SRD1", name: Sardoal, x: 1579, y: -7580}
- {id: "stcp:SO1", name: S.to Ovídio, x: 672, y: -6811}
- {id: "stcp:ARR", name: António R. Rocha, x: 456, y: -6635}
- {id: "stcp:LGET1", name: L. Estevão Torres, x: 531, y: -6526}
- {id: "stcp:SCAL1", name: Sr. do Calvário, x: 4678, y: -618}
- {id: "stcp:SCAL2", name: Sr. do Calvário, x: 4696, y: -599}
- {id: "stcp:PRS3", name: Presa, x: 10519, y: 1245}
- {id: "stcp:CMS6", name: Casa da Música (Metro), x: -1241, y: -1719}
- {id: "stcp:CTS1", name: Castelos, x: -1274, y: -933}
- {id: "stcp:CTS2", name: Castelos, x: -1262, y: -942}
- {id: "stcp:URBP3", name: Urb. Prelada II, x: -1734, y: -502}
- {id: "stcp:PREL1", name: Prelada, x: -1881, y: -389}
- {id: "stcp:CAVE4", name: Lgo. da Cruz, x: -388, y: -4434}
- {id: "stcp:MCBL1", name: Mercado do Bolhão, x: 637, y: -3055}
- {id: "stcp:SBNT3", name: Est. S. Bento, x: 307, y: -3583}
- {id: "stcp:SCAL4", name: Sr. do Calvário, x: 4721, y: -572}
- {id: "stcp:PASS1", name: Passeio Alegre, x: -4824, y: -3127}
- {id: "stcp:DTR", name: Diu/Teatro, x: -5149, y: -2630}
- {id: "stcp:MTLB2", name: Mosteiro Leça do Balio, x: -789, y: 3720}
- {id: "stcp:MTLB1", name: Mosteiro Leça do Balio, x: -772, y: 3734}
- {id: "stcp:CSE1", name: C. Saúde de Ermesinde, x: 5819, y: 5414}
- {id: "stcp:CSE2", name: C. Saúde de Ermesinde, x: 5803, y: 5343}
- {id: "stcp:MARG1", name: Marginal, x: 5647, y: 5109}
- {id: "stcp:MARG2", name: Marginal, x: 5640, y: 5094}
- {id: "stcp:MV3", name: Monte da Virgem, x: 2190, y: -8167}
- {id: "stcp:R15", name: Rua 15, x: -4007, y: 8688}
- {id: "stcp:R1", name: Rua 1, x: -4224, y: 8769}
- {id: "stcp:R10", name: Rua 10, x: -4159, y: 8577}
- {id: "stcp:BFTM3", name: Br. Fonte da Moura, x: -3849, y: -704}
- {id: "stcp:BFTM4", name: Br. Fonte da Moura, x: -3830, y: -744}
- {id: "stcp:PDVD5", name: Pedra Verde, x: -3974, y: -470}
- {id: "stcp:CSA3", name: C. Saúde de Aldoar, x: -4307, y: -118}
- {id: "stcp:PP1", name: Ponte da Pedra, x: 56, y: 2995}
- {id: "stcp:CEMT1", name: Cemitério, x: -912, y: 3602}
- {id: "stcp:CEMT2", name: Cemitério, x: -935, y: 3601}
- {id: "stcp:LIN1", name: Linhares, x: -5097, y: 1866}
- {id: "stcp:PAUS2", name: Paus, x: -4894, y: 2112}
- {id: "stcp:LMBG1", name: Lomba (Gatões), x: -3783, y: 3370}
- {id: "stcp:MTCT2", name: Monte Castelo, x: -4750, y: 2231}
- {id: "stcp:LMB1", name: Lomba, x: -4071, y: 3293}
- {id: "stcp:LIN2", name: Linhares, x: -5068, y: 1892}
- {id: "stcp:RBO1", name: Ribeiro, x: -4306, y: 3055}
- {id: "stcp:GATS1", name: Gatões, x: -4213, y: 3781}
- {id: "stcp:GATS2", name: Gatões, x: -4196, y: 3762}
- {id: "stcp:GUIF2", name: Guifões, x: -4254, y: 2538}
- {id: "stcp:CUSF2", name: Custóias (Feira), x: -2530, y: 2771}
- {id: "stcp:TFV2", name: Tv. Fonte Velha, x: -2095, y: 2486}
- {id: "stcp:CUSF1", name: Custóias (Feira), x: -2439, y: 2811}
- {id: "stcp:CSTM1", name: Custóias (Metro), x: -3369, y: 2590}
- {id: "stcp:CSTM2", name: Custóias (Metro), x: -3388, y: 2577}
- {id: "stcp:SDMC4", name: Sendim (Cemitério), x: -5054, y: 1431}
- {id: "stcp:TPM1", name: Tv. Passos Manuel, x: -4001, y: 2125}
- {id: "stcp:TPM2", name: Tv. Passos Manuel, x: -4009, y: 2118}
- {id: "stcp:HMT2", name: Hospital Matosinhos, x: -5366, y: 979}
- {id: "stcp:MATC1", name: Matosinhos (CMM), x: -5628, y: 636}
- {id: "stcp:DAFC1", name: Dr. Afonso Cordeiro, x: -5898, y: -360}
- {id: "stcp:SAR2", name: Sousa Aroso, x: -6289, y: 7}
- {id: "stcp:PQBT2", name: Pq Basílio Teles, x: -5909, y: 634}
- {id: "stcp:PQBT3", name: Parque Basílio Teles, x: -5819, y: 603}
- {id: "stcp:SP1", name: S. Pedro, x: -6750, y: 933}
- {id: "stcp:LOTA1", name: Lota, x: -6594, y: 724}
- {id: "stcp:PQBT4", name: Pq Basílio Teles, x: -5868, y: 560}
- {id: "stcp:C302", name: Curva do 30, x: 8405, y: -2401}
- {id: "stcp:SPC", name: S. Pedro da Cova, x: 9270, y: -2760}
- {id: "stcp:ATSR1", name: Alto da Serra, x: 8120, y: -1899}
- {id: "stcp:C301", name: Curva do 30, x: 8386, y: -2388}
- {id: "stcp:PDEH1", name: Padre Dehon, x: 5192, y: -1871}
- {id: "stcp:PDEH2", name: Padre Dehon, x: 5180, y: -1866}
- {id: "stcp:BRR2", name: Barreiros, x: 7757, y: -1981}
- {id: "stcp:STE5", name: S.ta Eulália, x: 7198, y: -1893}
- {id: "stcp:VARZ2", name: Várzea, x: 6597, y: -1580}
- {id: "stcp:CB1", name: Carvalha de Baixo, x: 6329, y: -1474}
- {id: "stcp:VINH2", name: Vinhal, x: 7036, y: -2969}
- {id: "stcp:ESTV2", name: Estivada, x: 7490, y: -1886}
- {id: "stcp:DAC1", name: Dr. Américo Costa, x: 5974, y: -1309}
- {id: "stcp:VARZ1", name: Várzea, x: 6600, y: -1594}
- {id: "stcp:DAC2", name: Dr. Américo Costa, x: 5982, y: -1300}
- {id: "stcp:CV1", name: Carvalha, x: 6131, y: -1381}
- {id: "stcp:STO2", name: S.ta Ovaia, x: 6749, y: -1686}
- {id: "stcp:STCZ1", name: S.ta Cruz, x: 7013, y: -1800}
- {id: "stcp:MFP1", name: M. Ferreira Pinto, x: 948, y: 5005}
- {id: "stcp:STN1", name: Santana, x: 138, y: 3959}
- {id: "stcp:PMQ1", name: Pedro Mesquita, x: 71, y: 3300}
- {id: "stcp:PMQ2", name: Pedro Mesquita, x: 13, y: 3207}
- {id: "stcp:AAX1", name: Antonio Aleixo, x: 85, y: 4614}
- {id: "stcp:CTSS1", name: Catassol, x: 77, y: 4824}
- {id: "stcp:PDAM4", name: Padre Américo, x: 886, y: 4700}
- {id: "stcp:LVR1", name: Rot. Lavrador, x: -49, y: 5356}
- {id: "stcp:CBN1", name: Combonianos, x: -8, y: 5147}
- {id: "stcp:FLO1", name: Flores, x: 1294, y: 4439}
- {id: "stcp:MTA2", name: Mouta, x: 899, y: 3812}
- {id: "stcp:MTA3", name: Mouta, x: 913, y: 3814}
- {id: "stcp:PDAM3", name: Padre Américo, x: 862, y: 4709}
- {id: "stcp:FAP2", name: Frei Álvaro Pinto, x: -1564, y: 2407}
- {id: "stcp:FGT2", name: Fogueteiros (Sul), x: -1447, y: 1101}
- {id: "stcp:BVLB2", name: B. V. Leça Balio, x: -1530, y: 3778}
- {id: "stcp:TPG1", name: Tv. Pinguela, x: -3664, y: 4488}
- {id: "stcp:TPG2", name: Tv. Pinguela, x: -3649, y: 4470}
- {id: "stcp:TPI1", name: Tv. Pias, x: -2848, y: 3555}
- {id: "stcp:LGCP1", name: Lgo. da Capela, x: -698, y: 3300}
- {id: "stcp:MNSO1", name: Manso, x: -2099, y: 5483}
- {id: "stcp:LGCP2", name: Lgo. da Capela, x: -718, y: 3305}
- {id: "stcp:AJA1", name: Pias (Metro), x: -2706, y: 3419}
- {id: "stcp:AMR1", name: Amorosa, x: -6837, y: 2798}
- {id: "stcp:PREA1", name: Parque de Real, x: -4890, y: 297}
- {id: "stcp:PREA2", name: Parque de Real, x: -4824, y: 229}
- {id: "stcp:REXP2", name: Rot. da Exponor, x: -6623, y: 2746}
- {id: "stcp:STA1", name: Sta. Apolonia, x: -2166, y: 1396}
- {id: "stcp:TLN2", name: Tv. de Linhares, x: -3162, y: 4105}
- {id: "stcp:AZC1", name: Azenha de Cima, x: -3818, y: 353}
- {id: "stcp:ABMG1", name: Abade Mondego, x: -6610, y: 4140}
- {id: "stcp:GNOR1", name: Gondivai (Norte), x: -1662, y: 4123}
- {id: "stcp:GNOR2", name: Gondivai (Norte), x: -1662, y: 4090}
- {id: "stcp:AJA2", name: Pias (Metro), x: -2669, y: 3407}
- {id: "stcp:RNSG1", name: R. Nova S. Gens, x: -2726, y: 1251}
- {id: "stcp:RBX1", name: Recarei Baixo, x: -1530, y: 2871}
- {id: "stcp:RDS2", name: R. do Senhor, x: -1739, y: 1918}
- {id: "stcp:REAL1", name: Real, x: -4660, y: -100}
- {id: "stcp:STA2", name: Sta. Apolonia, x: -2204, y: 1384}
- {id: "stcp:TMPR2", name: Tv. Melo Pereira, x: -645, y: 3174}
- {id: "stcp:TLHA1", name: Telheira, x: -5060, y: 5928}
- {id: "stcp:C61", name: Cais 6, x: -6206, y: 1866}
- {id: "stcp:VFR1", name: Vilarinho Freires, x: -1565, y: 2094}
- {id: "stcp:LGAV3", name: Lgo. dos Aviadores, x: 307, y: -5554}
- {id: "stcp:CMG1", name: Câmara de Gaia, x: 725, y: -5158}
- {id: "stcp:CSSR2", name: C. Saúde S. Reis, x: 439, y: -6270}
- {id: "stcp:SALM2", name: Salgueiro Maia, x: 2137, y: -8374}
- {id: "stcp:SRD2", name: Sardoal, x: 1541, y: -7552}
- {id: "stcp:SO2", name: Sto. Ovídio, x: 653, y: -6767}
- {id: "stcp:SRRS2", name: Soares dos Reis, x: 293, y: -6007}
- {id: "stcp:GAZ2", name: Gomes Azurara, x: 344, y: -7055}
- {id: "stcp:EBSR2", name: Esc. Eb 2/3 S Reis, x: 1400, y: -7367}
- {id: "stcp:BRC2", name: Br. Cedro, x: 472, y: -7240}
- {id: "stcp:GENT3", name: General Torres, x: 635, y: -4769}
- {id: "stcp:CSAD4", name: Centro Saúde, x: 2204, y: 4683}
- {id: "stcp:RUL3", name: Ruela, x: -3166, y: 485}
- {id: "stcp:CMPD2", name: Complexo Municipal Pedrouços, x: 2546, y: 1341}
- {id: "stcp:ACDR1", name: Alam. Cedro, x: 507, y: -7530}
- {id: "stcp:SO4", name: Sto. Ovídio, x: 725, y: -6780}
- {id: "stcp:CSSR1", name: C. Saúde S. Reis, x: 428, y: -6270}
- {id: "stcp:LGET2", name: L. Estevão Torres, x: 544, y: -6524}
- {id: "stcp:LGAV1", name: Lgo. dos Aviadores, x: 307, y: -5646}
- {id: "stcp:AEPT1", name: Aeroporto, x: -4630, y: 6659}
- {id: "stcp:ALVS1", name: Joaquim Alves Silva, x: -6709, y: 5242}
- {id: "stcp:ALVS2", name: Joaquim Alves Silva, x: -6700, y: 5217}
- {id: "stcp:ALFK2", name: Alfredo Keil, x: -4280, y: -2255}
- {id: "stcp:HG3", name: Hosp. Gaia, x: 502, y: -5318}
- {id: "stcp:GENT", name: General Torres, x: 553, y: -4837}
- {id: "stcp:CM3", name: Camões, x: 446, y: -4759}
- {id: "stcp:PLU2", name: Ponte Luíz I, x: 428, y: -4277}
- {id: "stcp:LARZ", name: Laroze Rocha, x: -765, y: -86}
- {id: "stcp:STLZ2", name: S.ta Luzia, x: -833, y: 42}
- {id: "stcp:VDTM2", name: Esposade (Metro), x: -3471, y: 4275}
- {id: "stcp:ALCF1", name: Alcaide Faria, x: -4349, y: -642}
- {id: "stcp:PFMA2", name: Prof. Melo Adrião, x: -4441, y: -806}
- {id: "stcp:RTP3", name: RTP, x: 1211, y: -7169}
- {id: "stcp:CBMN2", name: Cabo Mundo, x: -8225, y: 4856}
- {id: "stcp:PVC2", name: Pêro Vaz Caminha, x: -4370, y: -2199}
- {id: "stcp:FCAS1", name: Ferreira de Castro, x: 321, y: -7469}
- {id: "stcp:DSS", name: Dionísio Santos Silva, x: 681, y: -231}
- {id: "stcp:REV1", name: Revilão, x: -3798, y: -421}
- {id: "stcp:REV2", name: Revilão, x: -3814, y: -417}
- {id: "stcp:PFMA1", name: Prof. Melo Adrião, x: -4397, y: -751}
- {id: "stcp:LDDM1", name: Lidador/M. Moniz, x: -3887, y: -198}
- {id: "stcp:APT1", name: António Patrício, x: -2169, y: -1986}
- {id: "stcp:APT3", name: António Patrício, x: -2140, y: -2038}
- {id: "stcp:QTM1", name: Quinta de Moreira, x: -2768, y: 6822}
- {id: "stcp:QTM2", name: Quinta de Moreira, x: -2782, y: 6804}
- {id: "stcp:PPR1", name: Parque da Prelada, x: -1053, y: -194}
- {id: "stcp:PPR2", name: Parque da Prelada, x: -1064, y: -214}
- {id: "stcp:HPRL3", name: Hospital da Prelada, x: -1181, y: -781}
- {id: "stcp:HPRL4", name: Hospital da Prelada, x: -1188, y: -788}
- {id: "stcp:MLAM1", name: Maria Lamas, x: -1432, y: -778}
- {id: "stcp:MLAM2", name: Maria Lamas, x: -1444, y: -775}
- {id: "stcp:CPR1", name: Casa da Prelada, x: -1520, y: -445}
- {id: "stcp:CPR2", name: Casa da Prelada, x: -1558, y: -386}
- {id: "stcp:PREL2", name: Prelada, x: -1862, y: -402}
- {id: "stcp:HSA5", name: Hosp. St. António, x: -624, y: -3251}
- {id: "stcp:HMLM3", name: Homem do Leme, x: -5939, y: -1504}
- {id: "stcp:FCAS2", name: Ferreira de Castro, x: 323, y: -7478}
- {id: "stcp:RFON1", name: Rio da Fonte, x: -714, y: -5773}
- {id: "stcp:AKI1", name: Aki, x: -832, y: -6094}
- {id: "stcp:AKI2", name: Aki, x: -832, y: -6103}
- {id: "stcp:QTI", name: Quinta Ingleses, x: -4313, y: 259}
- {id: "stcp:GODH5", name: Godinho, x: -6458, y: 541}
- {id: "stcp:SAR1", name: Sousa Aroso, x: -6189, y: -95}
- {id: "stcp:AVM1", name: Av. Menéres, x: -6210, y: 120}
- {id: "stcp:CRV1", name: Carcavelos, x: -5578, y: 316}
- {id: "stcp:PCID1", name: Pr. Cid. Salvador, x: -6160, y: -353}
- {id: "stcp:MTSP2", name: Matosinhos Praia, x: -6313, y: 282}
- {id: "stcp:MTSP1", name: Matosinhos Praia, x: -6274, y: 353}
- {id: "stcp:MATC2", name: Matosinhos (CMM), x: -5683, y: 525}
- {id: "stcp:SER2", name: Seara, x: -5191, y: 1084}
- {id: "stcp:GODH6", name: Godinho, x: -6468, y: 523}
- {id: "stcp:DAH1", name: D. Afonso Henriques, x: -5562, y: -481}
- {id: "stcp:BRTC1", name: Brito Capelo, x: -6312, y: 590}
- {id: "stcp:BRTC2", name: Brito Capelo, x: -6303, y: 521}
- {id: "stcp:HMT1", name: Hospital Matosinhos, x: -5382, y: 988}
- {id: "stcp:GODH4", name: Godinho, x: -6107, y: 643}
- {id: "stcp:LOTA2", name: Lota, x: -6576, y: 671}
- {id: "stcp:SER1", name: Seara, x: -5159, y: 1084}
- {id: "stcp:GOA2", name: Goa, x: -5508, y: 883}
- {id: "stcp:CVI2", name: Carvalhido, x: -858, y: -1140}
- {id: "stcp:ARCO1", name: Arco, x: 1122, y: 4083}
- {id: "stcp:SO3", name: Sto. Ovídio, x: 685, y: -6798}
- {id: "stcp:STNH1", name: Soutinho, x: 5960, y: 4978}
- {id: "stcp:TPI2", name: Tv. Pias, x: -2836, y: 3523}
- {id: "stcp:DPA1", name: Dr. Porfírio Andrade, x: 4767, y: 1085}
- {id: "stcp:ASOT1", name: Alto de Soutelo, x: 5635, y: -1143}
- {id: "stcp:CVN2", name: Cavada Nova, x: 5303, y: -355}
- {id: "stcp:BH2", name: Belo Horizonte, x: 8480, y: -2580}
- {id: "stcp:CB2", name: Carvalha de Baixo, x: 6303, y: -1446}
- {id: "stcp:RGLE2", name: Rod. Gonçalves Lage (Este), x: 1964, y: 3149}
- {id: "stcp:PDAM2", name: Padre Américo, x: 910, y: 4750}
- {id: "stcp:AAX2", name: Antonio Aleixo, x: 69, y: 4609}
- {id: "stcp:GUFE1", name: Gueifães (Esc. Eb2/3), x: 1247, y: 4170}
- {id: "stcp:GUFE2", name: Gueifães (Esc. Eb2/3), x: 1219, y: 4147}
- {id: "stcp:CTSS2", name: Catassol, x: 65, y: 4814}
- {id: "stcp:MALM1", name: Malmequeres, x: 826, y: 3621}
- {id: "stcp:MALM2", name: Malmequeres, x: 818, y: 3623}
- {id: "stcp:PDAM1", name: Padre Américo, x: 923, y: 4746}
- {id: "stcp:GUFS2", name: Gueifães, x: 1014, y: 4557}
- {id: "stcp:FLO2", name: Flores, x: 1278, y: 4406}
- {id: "stcp:LAGE2", name: Lage, x: -375, y: 5932}
- {id: "stcp:LAGE3", name: Lage, x: -352, y: 5917}
- {id: "stcp:DMAN1", name: D. Manuel II, x: 530, y: 6645}
- {id: "stcp:DMAN2", name: D. Manuel II, x: 544, y: 6664}
- {id: "stcp:ANTZ1", name: Antunes Azevedo, x: 336, y: 7186}
- {id: "stcp:ANTZ2", name: Antunes Azevedo, x: 353, y: 7180}
- {id: "stcp:VSG1", name: Vasco Gama, x: -283, y: 5746}
- {id: "stcp:ARCO2", name: Arco, x: 1132, y: 4095}
- {id: "stcp:OUTE2", name: Outeiro, x: 815, y: 6757}
- {id: "stcp:IDM1", name: Infanta D. Mafalda, x: -5711, y: 4025}
- {id: "stcp:IDM2", name: Infanta D. Mafalda, x: -5730, y: 4025}
- {id: "stcp:FTAV2", name: Fernando Távora, x: -5737, y: 3753}
- {id: "stcp:IKEA1", name: Mar Shopping - Ikea, x: -6240, y: 3595}
- {id: "stcp:MARS1", name: Mar Shopping Nascente, x: -5933, y: 3475}
- {id: "stcp:REXP4", name: Rot. da Exponor, x: -6529, y: 2663}
- {id: "stcp:PLE1", name: Praia de Leça, x: -7478, y: 1366}
- {id: "stcp:PISM1", name: Piscina das Marés, x: -7562, y: 1660}
- {id: "stcp:PISM2", name: Piscina das Marés, x: -7636, y: 1665}
- {id: "stcp:PLE2", name: Praia de Leça, x: -7518, y: 1403}
- {id: "stcp:REXP3", name: Rot. da Exponor, x: -6518, y: 2688}
- {id: "stcp:MTES2", name: Monte Espinho, x: -6705, y: 3873}
- {id: "stcp:PLG2", name: Padrão da Légua, x: -1553, y: 1646}
- {id: "stcp:PTM2", name: Ponte de Moreira, x: -2519, y: 6485}
- {id: "stcp:QCM4", name: Quatro Caminhos, x: -3071, y: 1387}
- {id: "stcp:QSEC1", name: Quinta Seca, x: -4511, y: 392}
- {id: "stcp:VFR2", name: Vilarinho Freires, x: -1579, y: 2014}
- {id: "stcp:PP2", name: Ponte da Pedra, x: 43, y: 2957}
- {id: "stcp:ESP2", name: Esposade, x: -2927, y: 4016}
- {id: "stcp:FNTL1", name: Fonte Luminosa, x: -5627, y: 221}
- {id: "stcp:TLN1", name: Tv. de Linhares, x: -3162, y: 4114}
- {id: "stcp:BRG1", name: Br. Guardas, x: -4485, y: 4832}
- {id: "stcp:BRG2", name: Br. Guardas, x: -4480, y: 4818}
- {id: "stcp:25A2", name: "25 de Abril", x: 6924, y: -3638}
- {id: "stcp:TAR6", name: Taralhão, x: 7064, y: -2771}
- {id: "stcp:MTCR1", name: Monte Crasto, x: 6958, y: -4241}
- {id: "stcp:GODS", name: Gondomar (Souto), x: 7041, y: -4492}
- {id: "stcp:CMR1", name: Capitão Moura, x: 7153, y: -2147}
- {id: "stcp:CMR2", name: Capitão Moura, x: 7162, y: -2178}
- {id: "stcp:VINH1", name: Vinhal, x: 7015, y: -3002}
- {id: "stcp:FARM2", name: Forças Armadas, x: 3885, y: 1461}
- {id: "stcp:VDN4", name: Venda Nova, x: 5780, y: -300}
- {id: "stcp:BZ1", name: Bazar, x: 4616, y: 611}
- {id: "stcp:CVN1", name: Cavada Nova, x: 5166, y: -364}
- {id: "stcp:FRR2", name: Ferraria, x: 5944, y: -29}
- {id: "stcp:ENV2", name: Estrada Nova, x: 3935, y: 482}
- {id: "stcp:FARM1", name: Forças Armadas, x: 3896, y: 1478}
- {id: "stcp:AAS2", name: António  Aug. Silva, x: 4766, y: -1044}
- {id: "stcp:MED1", name: Medancelhe, x: 4733, y: 1405}
- {id: "stcp:CTN1", name: Castanheira, x: 4078, y: 484}
- {id: "stcp:CHV2", name: Chão Verde, x: 4861, y: -491}
- {id: "stcp:CMEI1", name: Castro Meireles, x: 1720, y: 2303}
- {id: "stcp:CMEI2", name: Castro Meireles, x: 1706, y: 2305}
- {id: "stcp:VNEM1", name: Vitorino Nemesio, x: 4828, y: -1349}
- {id: "stcp:AGAS1", name: Agost. A. Sousa, x: 7539, y: 1195}
- {id: "stcp:AGAS2", name: Agostinho A. Sousa, x: 7537, y: 1140}
- {id: "stcp:BLFZ1", name: Bolhão (Firmeza), x: 725, y: -2843}
- {id: "stcp:RFZ1", name: Rua Firmeza, x: 1077, y: -2925}
- {id: "stcp:GCRT", name: Gonçalo Cristóvão, x: 772, y: -2734}
- {id: "stcp:CDFT1", name: Cedofeita, x: -2022, y: -9256}
- {id: "stcp:TVBO1", name: Tv. Brás Oleiro, x: 3250, y: 1949}
- {id: "stcp:FRCL1", name: Francelos-Praia, x: -3408, y: -10721}
- {id: "stcp:VIS1", name: Viso (Metro), x: -2538, y: 185}
- {id: "stcp:VIS2", name: Viso (Metro), x: -2646, y: 121}
- {id: "stcp:VIS3", name: Viso, x: -2278, y: 90}
- {id: "stcp:BARR2", name: Barreira, x: 7444, y: 6233}
- {id: "stcp:BARR1", name: Barreira, x: 7455, y: 6237}
- {id: "stcp:VSV2", name: Viela S. Vicente, x: 7047, y: 5434}
- {id: "stcp:VSV1", name: Viela S. Vicente, x: 7071, y: 5455}
- {id: "stcp:CBD2", name: Cabeda, x: 6885, y: 5162}
- {id: "stcp:SPAZ2", name: S.ra da Paz, x: 6694, y: 5041}
- {id: "stcp:SPAZ1", name: S.ra da Paz, x: 6684, y: 5029}
- {id: "stcp:RGNG2", name: Reguengo, x: 6502, y: 5049}
- {id: "stcp:RGNG1", name: Reguengo, x: 6433, y: 5035}
- {id: "stcp:ERMD2", name: Ermida, x: 6228, y: 5036}
- {id: "stcp:MCST2", name: Montes da Costa, x: 6716, y: 3802}
- {id: "stcp:MCST1", name: Montes da Costa, x: 6679, y: 3818}
- {id: "stcp:BVE2", name: Ermesinde - B. V., x: 5368, y: 4479}
- {id: "stcp:RCMB1", name: Ribeiro Cambado, x: 8481, y: 1631}
- {id: "stcp:LDSM1", name: Lidador-Soeiro Mendes, x: -4031, y: -86}
- {id: "stcp:CAB1", name: Cabine, x: -2169, y: -7902}
- {id: "stcp:CAB2", name: Cabine, x: -2158, y: -7901}
- {id: "stcp:CAB3", name: Cabine, x: -2215, y: -7875}
- {id: "stcp:CAB4", name: Cabine, x: -2187, y: -7883}
- {id: "stcp:ESGZ1", name: E. Sec. G. Zarco, x: -5175, y: 263}
- {id: "stcp:ESGZ2", name: E. Sec. G. Zarco, x: -5140, y: 241}
- {id: "stcp:GCZ6", name: E. Sec. G. Zarco, x: -5219, y: 40}
- {id: "stcp:PRSM2", name: Paraíso (Metro), x: 413, y: -2225}
- {id: "stcp:SARI2", name: Sarilhos, x: -4524, y: 2171}
- {id: "stcp:MAKR5", name: Makro, x: -1020, y: -6352}
- {id: "stcp:MAKR6", name: Makro, x: -1060, y: -6362}
- {id: "stcp:GONS2", name: Gonçalo Sampaio, x: -1385, y: -2548}
- {id: "stcp:GONS1", name: Gonçalo Sampaio, x: -1419, y: -2557}
- {id: "stcp:BRRS1", name: Barrocas, x: 2302, y: -507}
- {id: "stcp:BRRS2", name: Barrocas, x: 2258, y: -572}
- {id: "stcp:RTES2", name: Rio Tinto (Esc. Sec.), x: 5521, y: -28}
- {id: "stcp:LBM1", name: Laborim, x: 544, y: -7779}
- {id: "stcp:BARO2", name: Bairro Ant. Aroso, x: -4533, y: -963}
- {id: "stcp:ESRT1", name: Esc. Sec. de Rio Tinto, x: 5522, y: -185}
- {id: "stcp:ESRT2", name: Esc. Sec. de Rio Tinto, x: 5500, y: -195}
- {id: "stcp:PASS2", name: Passeio Alegre, x: -4408, y: -3260}
- {id: "stcp:DDN1", name: D. Dinis, x: 2619, y: 2343}
- {id: "stcp:DDN2", name: D. Dinis, x: 2653, y: 2307}
- {id: "stcp:RMAR1", name: R. Marinha, x: -3282, y: -8441}
- {id: "stcp:RFON2", name: Rio da Fonte, x: -695, y: -5776}
- {id: "stcp:RMAR2", name: R. Marinha, x: -3266, y: -8453}
- {id: "stcp:PUNV", name: Pólo Universitário (Metro), x: 961, y: -68}
- {id: "stcp:PRS4", name: Presa, x: 10492, y: 1198}
- {id: "stcp:EMDN1", name: Emídio Navarro, x: 10249, y: 1863}
- {id: "stcp:CORI2", name: Coriscos, x: 3624, y: 2917}
- {id: "stcp:5OTB2", name: "5 de Outubro", x: 439, y: 5372}
- {id: "stcp:TEIB2", name: Teibas, x: 1789, y: 1673}
- {id: "stcp:GLV2", name: Gil Vicente, x: 2841, y: 1745}
- {id: "stcp:VN1", name: Via Norte, x: -937, y: 1551}
- {id: "stcp:CBMN", name: Cabo Mundo, x: -8235, y: 4846}
- {id: "stcp:APDL1", name: Apdl, x: -7373, y: 1229}
- {id: "stcp:FTV1", name: Fonte Vila, x: -6925, y: 1294}
- {id: "stcp:PSOC2", name: Perpétuo Socorro, x: 953, y: -1626}
- {id: "stcp:MTB4", name: Monte dos Burgos, x: -1293, y: 467}
- {id: "stcp:SMAT1", name: Senhor Matosinhos, x: -5873, y: 1260}
- {id: "stcp:EDM2", name: Estr. D. Miguel, x: 7793, y: 1566}
- {id: "stcp:MSTO1", name: Monsanto, x: -454, y: -719}
- {id: "stcp:RL2", name: Rio Leça, x: -2690, y: 6576}
- {id: "stcp:BTC2", name: Botica, x: -4093, y: 6885}
- {id: "stcp:PBSS1", name: Pinto Bessa, x: 2246, y: -3122}
- {id: "stcp:BFB", name: Bonfim Barreiros, x: 2572, y: -859}
- {id: "stcp:EDRG3", name: Estádio do Dragão, x: 2627, y: -2048}
- {id: "stcp:MTES1", name: Monte Espinho, x: -6689, y: 3886}
- {id: "stcp:TMPR1", name: Tv. Melo Pereira, x: -664, y: 3195}
- {id: "stcp:FAP1", name: Frei Álvaro Pinto, x: -1547, y: 2411}
- {id: "stcp:PCRR1", name: Ponte Carro, x: -3929, y: 3327}
- {id: "stcp:CUS4", name: Custóias, x: -2267, y: 2820}
- {id: "stcp:RFER2", name: R. Ferroviário, x: -3907, y: 3605}
- {id: "stcp:ARS4", name: Areosa, x: 2711, y: 398}
- {id: "stcp:DJ32", name: D. João III, x: -3791, y: -2156}
- {id: "stcp:BRCC2", name: Br. Costa Cabral, x: 2429, y: -584}
- {id: "stcp:PLIM1", name: Pires de Lima, x: 1518, y: -1200}
- {id: "stcp:BRCP1", name: Br. Campinas, x: -3004, y: -884}
- {id: "stcp:MSTO2", name: Monsanto, x: -434, y: -738}
- {id: "stcp:MARS2", name: Mar Shopping Nascente, x: -5912, y: 3469}
- {id: "stcp:IKEA2", name: Mar Shopping - Ikea, x: -6259, y: 3611}
- {id: "stcp:FRXI5", name: Freixieiro, x: -5593, y: 5379}
- {id: "stcp:BLGT2", name: Br. Lagarteiro, x: 3991, y: -2638}
- {id: "stcp:AZV3", name: Azevedo, x: 4016, y: -2785}
- {id: "stcp:PQO1", name: Parque Oriental, x: 3920, y: -2437}
- {id: "stcp:PQO2", name: Parque Oriental, x: 3913, y: -2459}
- {id: "stcp:LGTN1", name: Lagarteiro (Norte), x: 3664, y: -2315}
- {id: "stcp:LGTN2", name: Lagarteiro (Norte), x: 3651, y: -2340}
- {id: "stcp:CPTO2", name: Cerco do Porto, x: 3689, y: -1886}
- {id: "stcp:ESCL2", name: Escolas, x: 3724, y: -1431}
- {id: "stcp:BLGT1", name: Br. Lagarteiro, x: 3989, y: -2626}
- {id: "stcp:JFC", name: Junta Freg. Campanhã, x: 3048, y: -2094}
- {id: "stcp:MCAM3", name: Monte Campanhã, x: 3368, y: -2240}
- {id: "stcp:EQ5", name: Eça de Queiros, x: 3956, y: -899}
- {id: "stcp:EQ6", name: Eça de Queiros, x: 4124, y: -849}
- {id: "stcp:AALM1", name: Antão de Almada, x: 3693, y: 1706}
- {id: "stcp:CMPO2", name: Igreja Campo, x: 12596, y: 612}
- {id: "stcp:MMAI5", name: Mira Maia Shopping, x: -3222, y: 8577}
- {id: "stcp:MATM6", name: Matosinhos Mercado, x: -6612, y: 1142}
- {id: "stcp:TPT3", name: Tv. da Ponte, x: 4206, y: -1069}
- {id: "stcp:PQN3", name: Parque Nascente, x: 4141, y: -130}
- {id: "stcp:BNV2", name: Boa Nova, x: -390, y: -8850}
- {id: "stcp:TRH3", name: Iscet, x: -242, y: -2791}
- {id: "stcp:PDCM2", name: Pedrouços (Cemitério), x: 2281, y: 1291}
- {id: "stcp:MON4", name: Monchique, x: -1009, y: -3588}
- {id: "stcp:ENCO3", name: Encosta da Arrábida, x: -2455, y: -3191}
- {id: "stcp:ENCO4", name: Encosta da Arrábida, x: -2453, y: -3197}
- {id: "stcp:MON1", name: Monchique, x: -1024, y: -3589}
- {id: "stcp:IGAL2", name: Igreja de  Aldoar, x: -4291, y: -731}
- {id: "stcp:ANT2", name: Antas (L. Cidadão), x: 2161, y: -1342}
- {id: "stcp:CRT", name: Cartes, x: 3322, y: -1659}
- {id: "stcp:HER1", name: Heroismo, x: 1905, y: -3391}
- {id: "stcp:RBRI2", name: Ribeira (Infante), x: -141, y: -4055}
- {id: "stcp:FMGC2", name: Formiga Cemitério, x: 6089, y: 3620}
- {id: "stcp:QCH1", name: Quinta Chãos, x: 5945, y: 3614}
- {id: "stcp:PGON1", name: Praia de Gondarém, x: -5479, y: -2377}
- {id: "stcp:ADA2", name: Arca D Água, x: 44, y: -569}
- {id: "stcp:JB1", name: Jardim Botânico, x: -2446, y: -2499}
- {id: "stcp:CNTT2", name: Constituição, x: 325, y: -1452}
- {id: "stcp:BFAL1", name: Br. Falcão, x: 3318, y: -2044}
- {id: "stcp:C24A4", name: Campo 24 Agosto, x: 1378, y: -3122}
- {id: "stcp:HSJ8", name: Hosp. S. João (Circunvalação), x: 1254, y: 652}
- {id: "stcp:AZ", name: Azenha, x: 108, y: 510}
- {id: "stcp:BRRG2", name: Br. Regado, x: -142, y: -189}
- {id: "stcp:TIM2", name: Timor, x: -6035, y: -1316}
- {id: "stcp:CQ10", name: Castelo do Queijo, x: -6202, y: -1068}
- {id: "stcp:PCID3", name: Pr. Cid. Salvador, x: -6125, y: -480}
- {id: "stcp:HMLM2", name: Homem do Leme, x: -5903, y: -1626}
- {id: "stcp:PGON2", name: Praia de Gondarém, x: -5485, y: -2400}
- {id: "stcp:TIM1", name: Timor, x: -6040, y: -1267}
- {id: "stcp:CQ8", name: Castelo do Queijo, x: -6227, y: -1027}
- {id: "stcp:CQ5", name: Sea Life Castelo do Queijo, x: -6100, y: -976}
- {id: "stcp:CQ3", name: Castelo do Queijo, x: -6043, y: -1053}
- {id: "stcp:MAL2", name: Malaca, x: -5806, y: -1078}
- {id: "stcp:MAL3", name: Malaca, x: -5815, y: -1104}
- {id: "stcp:MLH3", name: Molhe, x: -5707, y: -1873}
- {id: "stcp:CRTO4", name: Crasto, x: -5462, y: -2268}
- {id: "stcp:CRTO3", name: Crasto, x: -5421, y: -2145}
- {id: "stcp:ENCO1", name: Encosta da Arrábida, x: -2440, y: -3195}
- {id: "stcp:MON2", name: Monchique, x: -959, y: -3592}
- {id: "stcp:ENCO2", name: Encosta da Arrábida, x: -2553, y: -3188}
- {id: "stcp:OURO1", name: Ouro, x: -2729, y: -3162}
- {id: "stcp:OURO2", name: Ouro, x: -2776, y: -3197}
- {id: "stcp:SRV3", name: Serralves, x: -3554, y: -1584}
- {id: "stcp:SRV4", name: Serralves, x: -3553, y: -1604}
- {id: "stcp:MON3", name: Monchique, x: -1018, y: -3581}
- {id: "stcp:CAIS1", name: Cais das Pedras, x: -1346, y: -3438}
- {id: "stcp:CAIS2", name: Cais das Pedras, x: -1348, y: -3447}
- {id: "stcp:PAL7", name: Palácio, x: -806, y: -3502}
- {id: "stcp:BS7", name: Boavista - B. Sucesso, x: -1129, y: -2347}
- {id: "stcp:BS8", name: Bom Sucesso, x: -1132, y: -2430}
- {id: "stcp:ERM4", name: Ermesinde (Forum), x: 5206, y: 4316}
- {id: "stcp:BIC3", name: Bicalho, x: -1841, y: -3181}
- {id: "stcp:PARR4", name: Ponte Arrábida, x: -2104, y: -3180}
- {id: "stcp:FLU6", name: Fluvial, x: -3243, y: -3175}
- {id: "stcp:DL5", name: D. Leonor, x: -3787, y: -3314}
- {id: "stcp:DL6", name: D. Leonor, x: -3785, y: -3320}
- {id: "stcp:PINM5", name: Pinheiro Manso, x: -3013, y: -1646}
- {id: "stcp:PINM6", name: Pinheiro Manso, x: -3022, y: -1623}
- {id: "stcp:SJB1", name: S. João de Brito, x: -2978, y: -1168}
- {id: "stcp:SJB2", name: S. João de Brito, x: -2980, y: -1180}
- {id: "stcp:FOR1", name: Fórum, x: -745, y: 6326}
- {id: "stcp:FOR2", name: Fórum, x: -767, y: 6314}
- {id: "stcp:RBHR1", name: R. Boa Hora, x: -4012, y: 3882}
- {id: "stcp:RBHR2", name: R. Boa Hora, x: -4029, y: 3881}
- {id: "stcp:RPPC1", name: R. Padre Porto Carrero, x: -4238, y: 3941}
- {id: "stcp:RPPC2", name: R. Padre Porto Carrero, x: -4210, y: 3938}
- {id: "stcp:PREG1", name: Peso da Régua, x: 3807, y: -1634}
- {id: "stcp:INFS2", name: Infante Santo, x: 5535, y: -1075}
- {id: "stcp:STG3", name: Santegãos, x: 3699, y: 1585}
- {id: "stcp:VFRR1", name: Vale Ferreiros, x: 6691, y: 454}
- {id: "stcp:ECC2", name: Entre Cancelas, x: 6909, y: 537}
- {id: "stcp:MTP2", name: Monte Pedro, x: 7584, y: 1393}
- {id: "stcp:ASRR4", name: Alto da Serra, x: 8086, y: 1782}
- {id: "stcp:VFRR2", name: Vale Ferreiros, x: 6691, y: 463}
- {id: "stcp:ECC1", name: Entre Cancelas, x: 6923, y: 528}
- {id: "stcp:SXO2", name: Seixo, x: 7400, y: 837}
- {id: "stcp:SXO1", name: Seixo, x: 7444, y: 868}
- {id: "stcp:CMPO1", name: Igreja Campo, x: 12629, y: 602}
- {id: "stcp:TPT2", name: Tv. da Ponte, x: 4210, y: -1063}
- {id: "stcp:RF1", name: Rio Ferreira, x: 9002, y: -2798}
- {id: "stcp:ACD1", name: Afonso Cordeiro, x: -5849, y: 201}
- {id: "stcp:ALMG2", name: Almeiriga, x: -6818, y: 3468}
- {id: "stcp:PTM1", name: Ponte de Moreira, x: -2513, y: 6499}
- {id: "stcp:LFC", name: Leça F. Clube, x: -6165, y: 3073}
- {id: "stcp:MGDE2", name: Monte Grande, x: -2316, y: 5872}
- {id: "stcp:MNSO2", name: Manso, x: -2162, y: 5591}
- {id: "stcp:MSB2", name: Monte S. Brás, x: -4027, y: 4639}
- {id: "stcp:RGDI3", name: Regadio, x: -5631, y: 1391}
- {id: "stcp:RGDI5", name: Regadio, x: -5201, y: 1566}
- {id: "stcp:FGTR1", name: Fogueteiros, x: -1912, y: 1623}
- {id: "stcp:RFER1", name: R. Ferroviário, x: -3899, y: 3611}
- {id: "stcp:RGDU", name: Regedoura, x: -4199, y: 2968}
- {id: "stcp:PSSM1", name: Passos Manuel, x: -4099, y: 2275}
- {id: "stcp:PCRR2", name: Ponte Carro, x: -3936, y: 3323}
- {id: "stcp:ABL2", name: Abelheira, x: -4258, y: 3243}
- {id: "stcp:ABL1", name: Abelheira, x: -4241, y: 3249}
- {id: "stcp:LMBG2", name: Lomba (Gatões), x: -3799, y: 3385}
- {id: "stcp:LMB2", name: Lomba, x: -4036, y: 3296}
- {id: "stcp:LDSM2", name: Lidador-Soeiro Mendes, x: -4108, y: -68}
- {id: "stcp:NSHP", name: Norteshopping, x: -3290, y: 466}
- {id: "stcp:25AB1", name: "25 de Abril", x: 9370, y: 1657}
- {id: "stcp:25AB2", name: "25 de Abril", x: 9329, y: 1639}
- {id: "stcp:HSJ5", name: Hosp. S. João (Urgência), x: 1169, y: 667}
- {id: "stcp:HSJ6", name: Hosp. S. João (Urgência), x: 1212, y: 655}
- {id: "stcp:MCE1", name: Museu C. Eléctrico, x: -1448, y: -3367}
- {id: "stcp:SMAI1", name: Salgueiro Maia, x: -1364, y: -3151}
- {id: "stcp:DNAP3", name: D. Nuno A. Pereira, x: -5406, y: 243}
- {id: "stcp:DNAP4", name: D. Nuno A. Pereira, x: -5362, y: 227}
- {id: "stcp:BSS6", name: Bessa, x: -2440, y: -1884}
- {id: "stcp:BBL", name: Bairro Bessa Leite, x: -2565, y: -2153}
- {id: "stcp:MARB", name: Mocidade Arrábida, x: -2622, y: -2838}
- {id: "stcp:TEC", name: Tv. Entre Campos, x: -2362, y: -3126}
- {id: "stcp:SRHH1", name: Sra. Hora (Hiper), x: -3721, y: 534}
- {id: "stcp:CVLO1", name: Covelo, x: 726, y: -1232}
- {id: "stcp:REAR1", name: R. Estação Araújo, x: -1739, y: 4432}
- {id: "stcp:REAR2", name: R. Estação Araújo, x: -1751, y: 4434}
- {id: "stcp:CARR1", name: Carriçal, x: -3660, y: 1017}
- {id: "stcp:CARR2", name: Carriçal, x: -3598, y: 1040}
- {id: "stcp:PJGL1", name: Parque J. G. Laranjo, x: -3924, y: 865}
- {id: "stcp:PJGL2", name: Parque J. G. Laranjo, x: -3927, y: 828}
- {id: "stcp:BPTL1", name: Br. da Pasteleira, x: -3614, y: -2438}
- {id: "stcp:RCTL1", name: R. Cristal, x: 3778, y: 5322}
- {id: "stcp:RCTL2", name: R. Cristal, x: 3762, y: 5319}
- {id: "stcp:BPTL2", name: Br. da Pasteleira, x: -3616, y: -2458}
- {id: "stcp:FRX4", name: Freixo, x: 2961, y: -3389}
- {id: "stcp:IGRT2", name: Igreja Rio Tinto, x: 4612, y: 42}
- {id: "stcp:FOCO2", name: Foco, x: -2723, y: -1793}
- {id: "stcp:CNT3", name: Cantareira, x: -4203, y: -3212}
- {id: "stcp:EMDN2", name: Emídio Navarro, x: 10245, y: 1846}
- {id: "stcp:PRA1", name: Pereiras, x: 9967, y: 2079}
- {id: "stcp:PRA2", name: Pereiras, x: 9969, y: 2063}
- {id: "stcp:JLS1", name: Julião Sarmento, x: 10094, y: 2236}
- {id: "stcp:JLS2", name: Julião Sarmento, x: 10087, y: 2251}
- {id: "stcp:VLG5", name: Valongo-Continente, x: 10478, y: 2239}
- {id: "stcp:PDC", name: Pádua Correia, x: 646, y: -5668}
- {id: "stcp:FEUP1", name: Faculdade de Engenharia, x: 1379, y: 246}
- {id: "stcp:FEUP2", name: Faculdade de Engenharia, x: 1360, y: 232}
- {id: "stcp:SJBC1", name: S. João Bosco, x: -2747, y: -1213}
- {id: "stcp:SJBC2", name: S. João Bosco, x: -2762, y: -1223}
- {id: "stcp:APRD3", name: Arco do Prado, x: -822, y: -5592}
- {id: "stcp:LV4", name: Lavouras, x: -1374, y: -5649}
- {id: "stcp:CMSM1", name: Cemitério Sta. Marinha, x: -981, y: -5350}
- {id: "stcp:BVC2", name: B.V. Coimbrões, x: -1193, y: -5535}
- {id: "stcp:CCC3", name: Clube Caçadores, x: 860, y: -6897}
- {id: "stcp:CRVL1", name: Cravel, x: 1032, y: -7002}
- {id: "stcp:RTES1", name: Rio Tinto (Esc. Sec.), x: 5558, y: -10}
- {id: "stcp:AZV2", name: Azevedo, x: 4010, y: -2805}
- {id: "stcp:MLH5", name: Molhe, x: -5578, y: -1901}
- {id: "stcp:RFAR1", name: Foz, x: -5214, y: -2699}
- {id: "stcp:PASS3", name: Passeio Alegre, x: -4778, y: -3097}
- {id: "stcp:PASS4", name: Passeio Alegre, x: -4740, y: -3114}
- {id: "stcp:LION1", name: Lionesa, x: -732, y: 4417}
- {id: "stcp:PVC1", name: Pêro Vaz Caminha, x: -4428, y: -2199}
- {id: "stcp:ISRH4", name: Igreja Senhora da Hora, x: -3232, y: 720}
- {id: "stcp:SHRM4", name: Senhora da Hora (Metro), x: -3232, y: 1189}
- {id: "stcp:CVI6", name: Carvalhido, x: -1006, y: -1158}
- {id: "stcp:ESR1", name: Esc. Soares dos Reis, x: 1796, y: -2106}
- {id: "stcp:ESR2", name: Esc. Soares dos Reis, x: 1748, y: -2183}
- {id: "stcp:GUIF1", name: Guifões, x: -4241, y: 2557}
- {id: "stcp:FSCA2", name: Fresca, x: -7062, y: 1151}
- {id: "stcp:QSTG1", name: Quinta de Santiago, x: -6472, y: 1627}
- {id: "stcp:PMV2", name: Ponte Movel, x: -6743, y: 1431}
- {id: "stcp:QSTG2", name: Quinta de Santiago, x: -6510, y: 1577}
- {id: "stcp:HIPD", name: Hipódromo, x: -5751, y: 2289}
- {id: "stcp:ALVC", name: Álvaro Castelões, x: -6108, y: 707}
- {id: "stcp:MATM1", name: Matosinhos Mercado, x: -6559, y: 1170}
- {id: "stcp:MATM2", name: Matosinhos (Mercado), x: -6540, y: 1178}
- {id: "stcp:SP2", name: S. Pedro, x: -6785, y: 952}
- {id: "stcp:CRMT1", name: Cândido Reis (Metro), x: -2892, y: 2700}
- {id: "stcp:CUS1", name: Custóias, x: -2221, y: 2902}
- {id: "stcp:PLG4", name: Padrão Légua, x: -1644, y: 1730}
- {id: "stcp:RGT2", name: R. Gatões, x: -2683, y: 2723}
- {id: "stcp:JRC1", name: João R. Cabrilho, x: -3757, y: -2366}
- {id: "stcp:SRV1", name: Serralves, x: -3700, y: -1819}
- {id: "stcp:SRV2", name: Serralves, x: -3584, y: -1782}
- {id: "stcp:TRR4", name: Torres, x: -4118, y: -2941}
- {id: "stcp:UC1", name: Univ. Católica, x: -4680, y: -2609}
- {id: "stcp:UC2", name: Univ. Católica, x: -4687, y: -2617}
- {id: "stcp:PT2", name: Pasteleira, x: -3857, y: -2956}
- {id: "stcp:FLU3", name: Fluvial, x: -3253, y: -3178}
- {id: "stcp:STC1", name: S.ta Catarina, x: -3024, y: -2933}
- {id: "stcp:PINM3", name: Pinheiro Manso, x: -3170, y: -1683}
- {id: "stcp:PLM1", name: Palmeiras, x: -3106, y: -2740}
- {id: "stcp:PLM2", name: Palmeiras, x: -3041, y: -2709}
- {id: "stcp:PG1", name: Paulo da Gama, x: -3646, y: -2906}
- {id: "stcp:PGM1", name: Paulo da Gama, x: -3530, y: -3202}
- {id: "stcp:FLU2", name: Fluvial, x: -3239, y: -3160}
- {id: "stcp:PCL2", name: Padre Luis Cabral, x: -4418, y: -2831}
- {id: "stcp:JBR2", name: João Barros, x: -4123, y: -2072}
- {id: "stcp:INF1", name: Infante, x: -114, y: -4049}
- {id: "stcp:CLVR1", name: Calvário, x: 9620, y: 1909}
- {id: "stcp:CLVR2", name: Calvário, x: 9676, y: 1794}
- {id: "stcp:SR1", name: S. Roque, x: 3807, y: -1211}
- {id: "stcp:SR3", name: S. Roque, x: 3931, y: -1146}
- {id: "stcp:SR5", name: S. Roque (Circunv.), x: 3848, y: -1038}
- {id: "stcp:SRGB1", name: S. Roque G. Barros, x: 3720, y: -1118}
- {id: "stcp:ASZE1", name: Pintor Arpad Szenes, x: -3159, y: -2201}
- {id: "stcp:PSEC1", name: Ponte Seca, x: 12205, y: 670}
- {id: "stcp:RBO2", name: Ribeiro, x: -4329, y: 3092}
- {id: "stcp:RBX2", name: Recarei Baixo, x: -1547, y: 2881}
- {id: "stcp:CPTO", name: Cerco do Porto, x: 3741, y: -1903}
- {id: "stcp:SAL1", name: Salgueiros, x: 1339, y: -812}
- {id: "stcp:CUTM2", name: Cutamas, x: 1960, y: 1442}
- {id: "stcp:ALFG2", name: Alfândega, x: -648, y: -3675}
- {id: "stcp:ARJ2", name: Araújo, x: -1860, y: 4701}
- {id: "stcp:BELA1", name: Bela, x: -2764, y: -9271}
- {id: "stcp:ACBL1", name: Álvares Cabral, x: -3422, y: -10160}
- {id: "stcp:DACM1", name: Dr. A. Costa Maia, x: -4172, y: 7628}
- {id: "stcp:RGD1", name: Regadas, x: 7208, y: 624}
- {id: "stcp:MGDE1", name: Monte Grande, x: -2292, y: 5864}
- {id: "stcp:MRI1", name: Mariani, x: -663, y: -5464}
- {id: "stcp:CMV", name: Câmara de Valongo, x: 9760, y: 1557}
- {id: "stcp:BRRM2", name: Br. Ramalde, x: -2795, y: -743}
- {id: "stcp:SR4", name: S. Roque, x: 4026, y: -1176}
- {id: "stcp:ACDR2", name: Alameda Cedro, x: 518, y: -7503}
- {id: "stcp:TAZ2", name: Tapada Azevedo, x: 7374, y: 2749}
- {id: "stcp:MCAM2", name: Monte Campanhã, x: 3378, y: -2224}
- {id: "stcp:SL2", name: Santos Leite, x: -310, y: 5616}
- {id: "stcp:PAS2", name: P. Abílio Sampaio, x: 14, y: 7797}
- {id: "stcp:RSUL2", name: Recarei (Sul), x: -1552, y: 2666}
- {id: "stcp:PMS1", name: Praia Madalena Sul, x: -3606, y: -8430}
- {id: "stcp:PMS2", name: Praia Madalena Sul, x: -3616, y: -8446}
- {id: "stcp:QSEC2", name: Quinta Seca, x: -4310, y: 405}
- {id: "stcp:INSA1", name: Igreja N. Sra da Ajuda, x: -3712, y: -2650}
- {id: "stcp:INSA2", name: Igreja N. Sra da Ajuda, x: -3699, y: -2623}
- {id: "stcp:ABVT1", name: Av. da Boavista, x: -4053, y: -1579}
- {id: "stcp:ABVT2", name: Av. da Boavista, x: -4036, y: -1560}
- {id: "stcp:ALXH3", name: Alex. Herculano, x: 816, y: -3642}
- {id: "stcp:SAM1", name: Sá de Miranda, x: 5663, y: -350}
- {id: "stcp:SAM2", name: Sá de Miranda, x: 5656, y: -362}
- {id: "stcp:QBNJ2", name: Quinta de Bonjóia, x: 3190, y: -2687}
- {id: "stcp:TBNJ2", name: Travessa de Bonjóia, x: 2946, y: -2705}
- {id: "stcp:PINC2", name: Pinheiro de Campanhã, x: 2773, y: -2820}
- {id: "stcp:ESAS1", name: Esc. Sec. Abel Salazar, x: 807, y: 2272}
- {id: "stcp:ESAS2", name: Esc. Sec. Abel Salazar, x: 793, y: 2264}
- {id: "stcp:.", name: ".", x: -3241, y: 8575}
- {id: "stcp:RBR2", name: Ribeira, x: 62, y: -3979}
- {id: "stcp:GRJ", name: Guerra Junqueiro, x: -1868, y: -2353}
- {id: "stcp:SETB", name: Sete Bicas, x: -3192, y: 639}
- {id: "stcp:GGF1", name: Guilherme Gomes Fernandes, x: 28, y: -3262}
- {id: "stcp:ALFC1", name: Alfredo Cunha, x: -5759, y: 781}
- {id: "stcp:ALFC2", name: Alfredo Cunha, x: -5800, y: 819}
- {id: "stcp:1SALV", name: Salvado, x: -4332, y: 2041}
- {id: "stcp:BEL1", name: Bela, x: 5550, y: 5478}
- {id: "stcp:BEL2", name: Bela, x: 5548, y: 5538}
- {id: "stcp:CRTO2", name: Crasto, x: -5617, y: -2191}
- {id: "stcp:MLH1", name: Molhe, x: -5764, y: -1917}
- {id: "stcp:JN4", name: Jornal de Notícias, x: 611, y: -2625}
- {id: "stcp:RBRI1", name: Ribeira (Infante), x: -166, y: -4027}
- {id: "stcp:RBR1", name: Ribeira, x: 92, y: -3979}
- {id: "stcp:AAL4", name: Av. Aliados, x: 363, y: -3166}
- {id: "stcp:PRR1", name: Pr. da República, x: 258, y: -2555}
- {id: "stcp:TRD1", name: Trindade, x: 452, y: -2806}
- {id: "stcp:PRDJ2", name: Pr. D. João I, x: 573, y: -3222}
- {id: "stcp:PDR", name: Largo do Padrão, x: 1010, y: -3301}
- {id: "stcp:JN3", name: Jornal de Notícias, x: 710, y: -2605}
- {id: "stcp:TRD2", name: Trindade, x: 459, y: -2815}
- {id: "stcp:GCRT1", name: Gonçalo Cristóvão, x: 451, y: -2536}
- {id: "stcp:HSM", name: Hosp. S.ta Maria, x: 416, y: -1876}
- {id: "stcp:FG2", name: Faria Guimarães, x: 538, y: -1756}
- {id: "stcp:BLRB3", name: Bolhão, x: 642, y: -2845}
- {id: "stcp:SCAT1", name: S.ta Catarina, x: 770, y: -3208}
- {id: "stcp:DCAS2", name: Doze Casas, x: 869, y: -2091}
- {id: "stcp:MOR1", name: Moreira, x: 969, y: -2582}
- {id: "stcp:DT2", name: Duque Terceira, x: 1354, y: -3466}
- {id: "stcp:FTNH2", name: Fontinha, x: 857, y: -2384}
- {id: "stcp:CORD8", name: Cordoaria, x: -204, y: -3402}
- {id: "stcp:CORD2", name: Cordoaria, x: -117, y: -3557}
- {id: "stcp:CORD1", name: Cordoaria, x: -18, y: -3397}
- {id: "stcp:CORD3", name: Cordoaria, x: -20, y: -3419}
- {id: "stcp:CORD5", name: Cordoaria, x: -27, y: -3428}
- {id: "stcp:CORD4", name: Cordoaria, x: -99, y: -3547}
- {id: "stcp:CORD7", name: Cordoaria, x: -84, y: -3537}
- {id: "stcp:SLZ1", name: S. Lázaro, x: 1046, y: -3500}
- {id: "stcp:IGRL1", name: Igreja de Leça, x: -7025, y: 1826}
- {id: "stcp:PCVL1", name: Pero Covilhã, x: -7197, y: 2200}
- {id: "stcp:PCVL2", name: Pero Covilhã, x: -7204, y: 2178}
- {id: "stcp:SOLP1", name: Sol Poente, x: -7303, y: 2449}
- {id: "stcp:SOLP2", name: Sol Poente, x: -7320, y: 2435}
- {id: "stcp:SCND1", name: Sto. Condestável, x: 561, y: 6048}
- {id: "stcp:MCAU4", name: Macau, x: 145, y: 6097}
- {id: "stcp:RAL1", name: Real, x: 902, y: 6209}
- {id: "stcp:RAL2", name: Real, x: 900, y: 6221}
- {id: "stcp:PCB1", name: Ponte Cabras, x: 1251, y: 6247}
- {id: "stcp:PCB2", name: Ponte Cabras, x: 1237, y: 6295}
- {id: "stcp:CVC1", name: Cavaco, x: 1308, y: 5991}
- {id: "stcp:CVC2", name: Cavaco, x: 1325, y: 5986}
- {id: "stcp:CMGS1", name: Casal dos Mogos, x: 1215, y: 5748}
- {id: "stcp:CMGS2", name: Casal dos Mogos, x: 1224, y: 5699}
- {id: "stcp:LMG1", name: Largo dos Mogos, x: 1220, y: 5454}
- {id: "stcp:MTD2", name: Matadouro, x: 1508, y: 4356}
- {id: "stcp:AGR3", name: Rot. Agra, x: 1683, y: 4121}
- {id: "stcp:AGR4", name: Rot. Agra, x: 1705, y: 4119}
- {id: "stcp:ANV1", name: Aldeia Nova, x: 2362, y: 4822}
- {id: "stcp:ANV2", name: Aldeia Nova, x: 2388, y: 4917}
- {id: "stcp:ZIND1", name: Zona Industrial, x: 2557, y: 5269}
- {id: "stcp:ZIND2", name: Zona Industrial, x: 2595, y: 5319}
- {id: "stcp:MPN1", name: Monte Penedo, x: 2929, y: 5739}
- {id: "stcp:MPN2", name: Monte Penedo, x: 2915, y: 5742}
- {id: "stcp:PRMV1", name: Primavera, x: 3304, y: 5967}
- {id: "stcp:PRMV2", name: Primavera, x: 3322, y: 6008}
- {id: "stcp:TARG2", name: Tv. Ardegães, x: 3778, y: 5791}
- {id: "stcp:ARDG3", name: Ardegães, x: 4003, y: 5594}
- {id: "stcp:ARDG4", name: Ardegães, x: 4034, y: 5581}
- {id: "stcp:SCND2", name: Sto. Condestável, x: 558, y: 6060}
- {id: "stcp:VDV2", name: Visconde Devesas, x: 42, y: -6051}
- {id: "stcp:CPL1", name: Campo Lindo, x: 354, y: -1083}
- {id: "stcp:MLAR1", name: Manuel Laranjeira, x: 1362, y: -427}
- {id: "stcp:NDA2", name: Noeda, x: 2625, y: -3464}
- {id: "stcp:JRC3", name: João R. Cabrilho, x: -3827, y: -2412}
- {id: "stcp:RSR4", name: R. Senhor, x: -2762, y: 1019}
- {id: "stcp:SMAI2", name: Salgueiro Maia, x: -1397, y: -3181}
- {id: "stcp:STCZ2", name: S.ta Cruz, x: 6983, y: -1761}
- {id: "stcp:RGT1", name: R. Gatões, x: -2678, y: 2740}
- {id: "stcp:HPRL1", name: Hosp. Prelada, x: -884, y: -854}
- {id: "stcp:QTL1", name: Quartel Militar, x: -1995, y: 611}
- {id: "stcp:BLRB4", name: Bolhão, x: 670, y: -2894}
- {id: "stcp:BSEE2", name: Br. Sto. Eugénio (Escola), x: -1873, y: 232}
- {id: "stcp:BS6", name: Boavista - B. Sucesso, x: -1118, y: -2355}
- {id: "stcp:RGR1", name: Regueira, x: -1072, y: -5798}
- {id: "stcp:QCH2", name: Quinta Chãos, x: 5963, y: 3592}
- {id: "stcp:C24A2", name: Campo 24 de Agosto, x: 1442, y: -3156}
- {id: "stcp:LMG2", name: Largo dos Mogos, x: 1219, y: 5488}
- {id: "stcp:CPU1", name: Capuchinhos, x: -258, y: 582}
- {id: "stcp:MATI", name: Matosinhos (Igreja), x: -5863, y: 1047}
- {id: "stcp:AS1", name: António Santos, x: 2648, y: 3268}
- {id: "stcp:VL2", name: Vilar, x: 7117, y: -2445}
- {id: "stcp:DQL1", name: Duque Loulé, x: 953, y: -3499}
- {id: "stcp:SHRM2", name: Sra. Hora (Metro), x: -3276, y: 1134}
- {id: "stcp:AZC3", name: Azenha de Cima, x: -3823, y: 18}
- {id: "stcp:BS9", name: Boavista (Bom Sucesso), x: -1120, y: -2368}
- {id: "stcp:CNT4", name: Cantareira, x: -4213, y: -3215}
- {id: "stcp:HSS1", name: Hosp. Santos Silva, x: 2011, y: -7969}
- {id: "stcp:LUCM1", name: Luis Camões, x: -313, y: 6207}
- {id: "stcp:LUCM2", name: Luis Camões, x: -326, y: 6255}
- {id: "stcp:SOUT2", name: Souto, x: 759, y: 6688}
- {id: "stcp:SOUT1", name: Souto, x: 723, y: 6669}
- {id: "stcp:TMQ1", name: Tamanqueiros, x: 734, y: 7120}
- {id: "stcp:QNV2", name: Quinta Nova, x: 408, y: 6481}
- {id: "stcp:SBO1", name: Sobreiro, x: -463, y: 6331}
- {id: "stcp:GGC1", name: Gago Coutinho, x: 2183, y: 3166}
- {id: "stcp:AVLM2", name: Av. Lidador da Maia, x: 4486, y: 3179}
- {id: "stcp:PRD2", name: Parada, x: 1566, y: 2838}
- {id: "stcp:TRM2", name: Terramonte, x: 1528, y: 3031}
- {id: "stcp:LVDR1", name: Lavadouros, x: 3757, y: 3543}
- {id: "stcp:LNC1", name: Leonardo Coimbra, x: 1283, y: 2477}
- {id: "stcp:LVDR2", name: Lavadouros, x: 3733, y: 3569}
- {id: "stcp:JLD1", name: Júlio Dinis, x: 4060, y: 3483}
- {id: "stcp:BRO1", name: Brás Oleiro, x: 3263, y: 2240}
- {id: "stcp:5OUT2", name: "5 de Outubro", x: 2532, y: 2523}
- {id: "stcp:5OUT1", name: "5 de Outubro", x: 2536, y: 2471}
- {id: "stcp:GGC2", name: Gago Coutinho, x: 2144, y: 3165}
- {id: "stcp:PRD3", name: Parada, x: 1572, y: 2750}
- {id: "stcp:AM3", name: Alto da Maia, x: 4128, y: 3288}
- {id: "stcp:CORM2", name: Corim, x: 3369, y: 2603}
- {id: "stcp:DCPF1", name: Dr. Carlos Felgueiras, x: 2674, y: 2613}
- {id: "stcp:DCPF2", name: Dr. Carlos Felgueiras, x: 2656, y: 2620}
- {id: "stcp:CORI1", name: Coriscos, x: 3571, y: 2835}
- {id: "stcp:CCOR", name: Casa do Corim, x: 3496, y: 2770}
- {id: "stcp:ARDG2", name: Ardegães, x: 3950, y: 5449}
- {id: "stcp:CNSL1", name: Consolata, x: 4194, y: 3611}
- {id: "stcp:RGLE1", name: Rod. Gonçalves Lage (Este), x: 1957, y: 3162}
- {id: "stcp:AST1", name: Águas Santas, x: 3101, y: 3678}
- {id: "stcp:SRP3", name: Sra. da Penha, x: -2715, y: 893}
- {id: "stcp:SRP4", name: Sra. da Penha, x: -2699, y: 821}
- {id: "stcp:LOUR3", name: Lourinha, x: 4689, y: 413}
- {id: "stcp:LOUR4", name: Lourinha, x: 4639, y: 472}
- {id: "stcp:PERL1", name: Perlinhas, x: 4813, y: 713}
- {id: "stcp:PERL2", name: Perlinhas, x: 4794, y: 716}
- {id: "stcp:IMTT1", name: Imtt, x: -2829, y: 165}
- {id: "stcp:IMTT2", name: Imtt, x: -2864, y: 171}
- {id: "stcp:MCE3", name: Museu C. Eléctrico, x: -1500, y: -3312}
- {id: "stcp:MCE4", name: Museu C. Elétrico, x: -1518, y: -3314}
- {id: "stcp:MPAZ6", name: Man. P. Azevedo 3, x: -2999, y: -114}
- {id: "stcp:MPAZ7", name: Man. P. Azevedo 3, x: -3104, y: -108}
- {id: "stcp:MPAZ5", name: Man. P. Azevedo 3, x: -3083, y: -1}
- {id: "stcp:CRTD2", name: Cartódromo, x: -8283, y: 5215}
- {id: "stcp:URBP4", name: Urb. Prelada II, x: -1690, y: -556}
- {id: "stcp:LIEG1", name: Pr. de Liége, x: -5235, y: -2432}
- {id: "stcp:LIEG2", name: Pr. de Liége, x: -5248, y: -2452}
- {id: "stcp:DIU1", name: Diu, x: -5101, y: -2598}
- {id: "stcp:ESBN1", name: Esc. Sec. Boa Nova, x: -7182, y: 1790}
- {id: "stcp:ESBN2", name: Esc. Sec. Boa Nova, x: -7180, y: 1801}
- {id: "stcp:FMAI2", name: Francisco Maia, x: -6447, y: 3042}
- {id: "stcp:LFC2", name: Leça F. Clube, x: -6154, y: 3061}
- {id: "stcp:MIR1", name: Mirão, x: -5136, y: 3765}
- {id: "stcp:PTLA1", name: Portela, x: -5347, y: 3673}
- {id: "stcp:AVES1", name: Avessada, x: -5573, y: 3583}
- {id: "stcp:NOF3", name: Nó do Freixieiro, x: -6198, y: 4667}
- {id: "stcp:31JA3", name: "31 de Janeiro", x: -5789, y: 5433}
- {id: "stcp:31JA4", name: "31 de Janeiro", x: -5896, y: 5584}
- {id: "stcp:FRXI9", name: Freixieiro, x: -5554, y: 5445}
- {id: "stcp:NOF4", name: Nó do Freixieiro, x: -6224, y: 4667}
- {id: "stcp:AF2", name: Águas Ferreas, x: 10884, y: 813}
- {id: "stcp:ASRR1", name: Alto da Serra, x: 8107, y: 1815}
- {id: "stcp:FS2", name: Flor da Serra, x: 7874, y: 2181}
- {id: "stcp:ASRR2", name: Alto da Serra, x: 8074, y: 1995}
- {id: "stcp:GCR", name: Gaspar Corte Real, x: 8779, y: 1981}
- {id: "stcp:AF1", name: Águas Ferreas, x: 10966, y: 744}
- {id: "stcp:ALUM1", name: Alumiara, x: -3134, y: -4939}
- {id: "stcp:QCMN1", name: Quatro Caminhos, x: -2052, y: -5427}
- {id: "stcp:JMA", name: José Maria Alves, x: -3082, y: -5154}
- {id: "stcp:FTS2", name: Fontes, x: -3557, y: -5018}
- {id: "stcp:ACB2", name: Areias Cabedelo, x: -4024, y: -5026}
- {id: "stcp:ESPH1", name: Espinheiro, x: -2415, y: -5284}
- {id: "stcp:BGJ2", name: Braga Júnior, x: -2850, y: -5150}
- {id: "stcp:ELV1", name: Estamparia Lavadores, x: -4229, y: -5056}
- {id: "stcp:ESPH2", name: Espinheiro, x: -2353, y: -5343}
- {id: "stcp:ELV2", name: Estamparia Lavadores, x: -4190, y: -5055}
- {id: "stcp:PIC2", name: Picão, x: -3691, y: -5020}
- {id: "stcp:ALUM2", name: Alumiara, x: -3232, y: -5073}
- {id: "stcp:JGD2", name: Jorge Dias, x: -4367, y: -5097}
- {id: "stcp:LVP", name: Lavadores (Praia), x: -4553, y: -5105}
- {id: "stcp:AEC1", name: Alam. Empresa, x: -1092, y: -4529}
- {id: "stcp:INFH2", name: Infante D. Henrique, x: -28, y: -6298}
- {id: "stcp:JA2", name: Jardins da Arrábida, x: -2004, y: -4222}
- {id: "stcp:MRI2", name: Mariani, x: -670, y: -5458}
- {id: "stcp:MNH1", name: Maninho, x: -1463, y: -7459}
- {id: "stcp:LV1", name: Lavouras, x: -1393, y: -5757}
- {id: "stcp:CPNH2", name: Campolinho, x: -1400, y: -8994}
- {id: "stcp:VAL", name: Valadares (Est), x: -1407, y: -8729}
- {id: "stcp:RDA2", name: Rego D Água, x: -1768, y: -7237}
- {id: "stcp:TMTS2", name: Tv. Matas, x: -1262, y: -6471}
- {id: "stcp:ETRP2", name: Edif. Transparente, x: -6090, y: -579}
- {id: "stcp:AGN", name: Aguiar Nogueira, x: 10797, y: 958}
- {id: "stcp:RM3", name: Ramalde do Meio, x: -2253, y: -414}
- {id: "stcp:CRM1", name: Casa de Ramalde, x: -2584, y: -970}
- {id: "stcp:VBR2", name: Visconde Barreiros, x: -1035, y: 6187}
- {id: "stcp:PIN1", name: Pinheiral, x: -1241, y: 6654}
- {id: "stcp:PRU3", name: Pedras Rubras, x: -4338, y: 6866}
- {id: "stcp:SL1", name: Santos Leite, x: -327, y: 5608}
- {id: "stcp:RCNH1", name: R. Conchas, x: 2065, y: 4909}
- {id: "stcp:ARRG1", name: Arregadas, x: 2505, y: 4391}
- {id: "stcp:ARRG2", name: Arregadas, x: 2588, y: 4435}
- {id: "stcp:AGR2", name: Agra, x: 1709, y: 3939}
- {id: "stcp:IGMI1", name: Igreja (Milheiros), x: 2213, y: 4182}
- {id: "stcp:PMVA1", name: Primavera, x: -2591, y: 7735}
- {id: "stcp:PDM1", name: Padrão Moreira, x: -2740, y: 7640}
- {id: "stcp:BRRO1", name: Barreiro, x: -4625, y: 6329}
- {id: "stcp:CHC2", name: Châncidro, x: -2349, y: 7874}
- {id: "stcp:QTAD1", name: Quinta Andorinhas, x: -1301, y: 6754}
- {id: "stcp:RL1", name: Rio Leça, x: -2690, y: 6598}
- {id: "stcp:PRU1", name: Pedras Rubras, x: -4315, y: 6833}
- {id: "stcp:DACM2", name: Dr. A. Costa Maia, x: -4164, y: 7600}
- {id: "stcp:PRUE2", name: Pedras Rubras (Metro), x: -4049, y: 7831}
- {id: "stcp:R51", name: R.5, x: -3737, y: 8231}
- {id: "stcp:MMAI2", name: Gonçalo Mendes Maia, x: -3057, y: 8327}
- {id: "stcp:MMAI3", name: Gonçalo Mendes Maia, x: -3005, y: 8222}
- {id: "stcp:JFPD2", name: J. Freguesia Pedrouços, x: 2090, y: 763}
- {id: "stcp:RPAC2", name: Paço, x: 1638, y: 2605}
- {id: "stcp:TNG2", name: Tv. Nova da Giesta, x: 2708, y: 1378}
- {id: "stcp:SGMC1", name: S. Gemil (Caminho Ferro), x: 2825, y: 2086}
- {id: "stcp:TNG1", name: Tv. Nova da Giesta, x: 2718, y: 1380}
- {id: "stcp:GC12", name: Gomes Costa 1, x: -3433, y: -1680}
- {id: "stcp:PJUV1", name: Pousada Juventude, x: -3763, y: -3151}
- {id: "stcp:CRVH2", name: Cordoaria Velha, x: -2966, y: -3220}
- {id: "stcp:TRR3", name: Torres, x: -4145, y: -2922}
- {id: "stcp:ALX2", name: Aleixo, x: -2878, y: -2814}
- {id: "stcp:DJ31", name: D. João III, x: -3871, y: -2194}
- {id: "stcp:ALX1", name: Aleixo, x: -2887, y: -2716}
- {id: "stcp:FLU1", name: Fluvial, x: -3174, y: -3129}
- {id: "stcp:MRG1", name: Miragaia, x: -293, y: -3948}
- {id: "stcp:MRG2", name: Miragaia, x: -341, y: -3928}
- {id: "stcp:ALFG1", name: Alfândega, x: -584, y: -3687}
- {id: "stcp:VTO4", name: Viriato, x: -477, y: -3447}
- {id: "stcp:HSA1", name: Hosp. Sto. António, x: -438, y: -3374}
- {id: "stcp:PAL5", name: Palácio, x: -835, y: -3178}
- {id: "stcp:PAL4", name: Palácio, x: -815, y: -3187}
- {id: "stcp:JM2", name: Junta Massarelos, x: -1281, y: -2721}
- {id: "stcp:PRG3", name: Pr. da Galiza, x: -996, y: -2714}
- {id: "stcp:PAL2", name: Palácio, x: -878, y: -3082}
- {id: "stcp:PAL3", name: Palácio, x: -881, y: -3057}
- {id: "stcp:BIC2", name: Bicalho, x: -1808, y: -3204}
- {id: "stcp:GGT1", name: Gólgota, x: -1565, y: -2709}
- {id: "stcp:GGT2", name: Gólgota, x: -1599, y: -2730}
- {id: "stcp:PRG6", name: Pr. da Galiza, x: -993, y: -2738}
- {id: "stcp:PRG1", name: Pr. da Galiza, x: -949, y: -2619}
- {id: "stcp:JM1", name: Junta Massarelos, x: -1358, y: -2703}
- {id: "stcp:MCE2", name: Museu C. Eléctrico, x: -1439, y: -3389}
- {id: "stcp:PARR2", name: Ponte da Arrábida, x: -2170, y: -3176}
- {id: "stcp:BVCM3", name: Boavista Cemitério, x: -1255, y: -2206}
- {id: "stcp:BIC1", name: Bicalho, x: -1841, y: -3187}
- {id: "stcp:STJ3", name: S.ta Justa, x: 2373, y: -281}
- {id: "stcp:OLVR2", name: Oliveiras, x: 7161, y: 5624}
- {id: "stcp:ALXH1", name: Alex. Herculano, x: 7638, y: 7284}
- {id: "stcp:OLVR1", name: Oliveiras, x: 7192, y: 5650}
- {id: "stcp:TCT1", name: Tv. da Costa, x: 7478, y: 6869}
- {id: "stcp:TCT2", name: Tv. da Costa, x: 7466, y: 6826}
- {id: "stcp:ADNV2", name: Aldeia Nova, x: 7285, y: 5829}
- {id: "stcp:RGFT1", name: Rodrigues Freitas, x: 4815, y: 5001}
- {id: "stcp:RIGR2", name: R. Igreja, x: 4757, y: 4822}
- {id: "stcp:JDEU4", name: João de Deus, x: 4959, y: 3586}
- {id: "stcp:RGFT2", name: Rodrigues Freitas, x: 4811, y: 5009}
- {id: "stcp:SAMP1", name: Sampaio, x: 4610, y: 5859}
- {id: "stcp:SBR2", name: Saibreiras, x: 4528, y: 3779}
- {id: "stcp:PTCR1", name: Porto Carreiro, x: 4847, y: 3773}
- {id: "stcp:CRZ2", name: Cruzeiro, x: 5075, y: 4034}
- {id: "stcp:9AG1", name: "9 de Agosto", x: 6943, y: 3832}
- {id: "stcp:CRZ1", name: Cruzeiro, x: 5093, y: 4048}
- {id: "stcp:CGK1", name: Calouste Gulbenkian, x: 4396, y: 3716}
- {id: "stcp:SBR1", name: Saibreiras, x: 4564, y: 3792}
- {id: "stcp:GAN2", name: Gandra, x: 4621, y: 4272}
- {id: "stcp:ERM2", name: Ermesinde (Estação), x: 5133, y: 4414}
- {id: "stcp:ERM3", name: Ermesinde (Estação), x: 5135, y: 4400}
- {id: "stcp:PVH1", name: Pavilhão CPN, x: 4927, y: 3397}
- {id: "stcp:PTCR2", name: Porto Carreiro, x: 4827, y: 3792}
- {id: "stcp:TVG1", name: Travagem, x: 5095, y: 5519}
- {id: "stcp:MSHP3", name: Maiashopping, x: 4712, y: 4698}
- {id: "stcp:SA3", name: SÁ, x: 5677, y: 3805}
- {id: "stcp:SA4", name: SÁ, x: 5688, y: 3777}
- {id: "stcp:FMGC1", name: Formiga Cemitério, x: 6095, y: 3634}
- {id: "stcp:COVN2", name: Covina, x: 7014, y: 3640}
- {id: "stcp:4CAM4", name: "4 Caminhos", x: 7212, y: 3234}
- {id: "stcp:MSHP4", name: Maiashopping, x: 4697, y: 4719}
- {id: "stcp:HSS2", name: Hosp. Santos Silva, x: 1994, y: -7930}
- {id: "stcp:UVDE2", name: Urb. Vila d'Este, x: 2260, y: -8898}
- {id: "stcp:COVN1", name: Covina, x: 7100, y: 3696}
- {id: "stcp:CCB2", name: Camilo C. Branco, x: -1562, y: -4282}
- {id: "stcp:EMZ1", name: Egas Moniz, x: 1758, y: -7688}
- {id: "stcp:MV1", name: Monte da Virgem, x: 2141, y: -8114}
- {id: "stcp:NTRT1", name: Nuno Tristão, x: -3232, y: -9467}
- {id: "stcp:CBD1", name: Cabeda, x: 6893, y: 5150}
- {id: "stcp:HSJ2", name: Hosp. S. João (Metro), x: 1057, y: 705}
- {id: "stcp:SRHH2", name: Sra. Hora (Hiper), x: -3703, y: 487}
- {id: "stcp:4CAM3", name: "4 Caminhos", x: 7203, y: 3232}
- {id: "stcp:PML2", name: Palmilheira, x: 4965, y: 3137}
- {id: "stcp:PHIP1", name: Pedro Hispano, x: 4396, y: 5699}
- {id: "stcp:RIGR1", name: R. Igreja, x: 4782, y: 4800}
- {id: "stcp:LGM1", name: L.go Montinho, x: -1294, y: -4673}
- {id: "stcp:AH", name: Alex. Herculano, x: -1457, y: -4594}
- {id: "stcp:AGRO2", name: Agro, x: -844, y: -4557}
- {id: "stcp:NZ1", name: Nazarães, x: -3011, y: -8458}
- {id: "stcp:UVDE1", name: Urb. Vila D Este, x: 2218, y: -8834}
- {id: "stcp:VLR2", name: Vilar, x: 5864, y: 6136}
- {id: "stcp:VALC2", name: Valongo (Centro), x: 9825, y: 1439}
- {id: "stcp:RLC2", name: Rio Leça, x: 4958, y: 5272}
- {id: "stcp:ALF", name: Alfena, x: 7485, y: 7090}
- {id: "stcp:ALXH2", name: Alex. Herculano, x: 7648, y: 7304}
- {id: "stcp:CGK2", name: Calouste Gulbenkian, x: 4392, y: 3728}
- {id: "stcp:JDEU3", name: João de Deus, x: 4975, y: 3601}
- {id: "stcp:COB3", name: Coimbrões, x: -1374, y: -5866}
- {id: "stcp:RTV2", name: R. Tenente Valadim, x: -1839, y: -5258}
- {id: "stcp:28J2", name: "28 de Janeiro", x: -1510, y: -4480}
- {id: "stcp:EBSR1", name: Esc. Eb 2/3 S Reis, x: 1372, y: -7339}
- {id: "stcp:AVES2", name: Avessada, x: -5601, y: 3586}
- {id: "stcp:PTLA2", name: Portela, x: -5352, y: 3663}
- {id: "stcp:MIR2", name: Mirão, x: -5133, y: 3750}
- {id: "stcp:FTAV1", name: Fernando Távora, x: -5713, y: 3744}
- {id: "stcp:SRRS3", name: Soares dos Reis, x: 281, y: -6020}
- {id: "stcp:MLAM3", name: Maria Lamas, x: -1591, y: -812}
- {id: "stcp:SRVM4", name: Serralves (Museu), x: -3819, y: -1914}
- {id: "stcp:VERT1", name: Vertido, x: 13002, y: 795}
- {id: "stcp:CMPO3", name: Campo, x: 13222, y: 887}
- {id: "stcp:CMPO4", name: Campo, x: 13195, y: 906}
- {id: "stcp:VERT2", name: Vertido, x: 12967, y: 795}
- {id: "stcp:MCBL3", name: Mercado do Bolhão, x: 610, y: -3085}
- {id: "stcp:1JNS1", name: Joaquim N. Santos, x: -4521, y: 1683}
- {id: "stcp:IANT3", name: Igreja das Antas, x: 2186, y: -1487}
- {id: "stcp:DAG1", name: Dr. António Granjo, x: -863, y: -4658}
- {id: "stcp:STP1", name: Santos Pousada, x: 1232, y: -2641}
- {id: "stcp:GCRT3", name: Gonçalo Cristóvão, x: 422, y: -2444}
- {id: "stcp:PRSM3", name: Paraíso (Metro), x: 427, y: -2150}
- {id: "stcp:FCUP1", name: Faculdade de Ciências, x: -2202, y: -2576}
- {id: "stcp:FCUP2", name: Faculdade de Ciências, x: -2179, y: -2600}
- {id: "stcp:HSA6", name: Hosp. Sto. António, x: -471, y: -3456}
- {id: "stcp:PRFL1", name: Pr. Filipa de Lencastre, x: 111, y: -3200}
- {id: "stcp:1AL6", name: Av. Aliados, x: 418, y: -3100}
- {id: "stcp:DSRR1", name: Daniel Serrão, x: 668, y: -5033}
- {id: "stcp:NCON1", name: Novas Construções, x: -3989, y: 2456}
- {id: "stcp:CM5", name: Camões, x: 467, y: -4751}
- {id: "stcp:GENT5", name: General Torres, x: 494, y: -4802}
- {id: "stcp:GNR3", name: GNR, x: 284, y: -4608}
- {id: "stcp:JFAL1", name: José Falcão, x: -816, y: -4886}
- {id: "stcp:LGAJ3", name: Lgo. Aljubarrota, x: -281, y: -4467}
- {id: "stcp:TELH2", name: Telheira, x: -353, y: -6594}
- {id: "stcp:TELH1", name: Telheira, x: -335, y: -6610}
- {id: "stcp:CHAS2", name: Chãs, x: -2239, y: -3957}
- {id: "stcp:DVE2", name: Devesas (Estação), x: -460, y: -5316}
- {id: "stcp:PCTO1", name: Praceta Oliveiras, x: -1223, y: -7312}
- {id: "stcp:LV2", name: Lavouras, x: -1416, y: -5696}
- {id: "stcp:RTV1", name: R. Tenente Valadim, x: -1863, y: -5260}
- {id: "stcp:AGOM1", name: Augusto Gomes, x: -1572, y: -5946}
- {id: "stcp:GDR2", name: Gandara, x: -1614, y: -6760}
- {id: "stcp:JP1", name: José Portugal, x: -1594, y: -9081}
- {id: "stcp:AGU2", name: Aguim, x: -1775, y: -7601}
- {id: "stcp:ALNV1", name: Aldeia Nova, x: -2785, y: -8488}
- {id: "stcp:NZ2", name: Nazarães, x: -2992, y: -8466}
- {id: "stcp:NVL1", name: Nova Lisboa, x: -1316, y: -7101}
- {id: "stcp:28J1", name: "28 de Janeiro", x: -1544, y: -4423}
- {id: "stcp:AEC2", name: Alam. Empresa, x: -1084, y: -4540}
- {id: "stcp:AGRO1", name: Agro, x: -943, y: -4523}
- {id: "stcp:NOC", name: Nó Candal, x: -2101, y: -3532}
- {id: "stcp:COB6", name: Coimbrões 1, x: -1281, y: -5896}
- {id: "stcp:COB4", name: Coimbrões, x: -1386, y: -5869}
- {id: "stcp:VTC2", name: Viterbo Campos, x: -677, y: -4272}
- {id: "stcp:TFL2", name: Tv. Fonte Lodosa, x: -1515, y: -5050}
- {id: "stcp:TFL1", name: Tv. Fonte Lodosa, x: -1500, y: -5010}
- {id: "stcp:TMTS1", name: Tv. Matas, x: -1286, y: -6465}
- {id: "stcp:PRMR2", name: Pr. M. Silva Reis, x: -1420, y: -5465}
- {id: "stcp:PRMR1", name: Pr. M. Silva Reis, x: -1436, y: -5495}
- {id: "stcp:RFL2", name: R. Fonte Lodosa, x: -1832, y: -5060}
- {id: "stcp:RFL1", name: R. Fonte Lodosa, x: -1805, y: -5026}
- {id: "stcp:PTD1", name: Pitada, x: -1686, y: -7052}
- {id: "stcp:SRG1", name: Sra. da Guadalupe, x: 2314, y: 2872}
- {id: "stcp:ASP4", name: Asprela, x: 1551, y: 578}
- {id: "stcp:AFEI2", name: Areosa (Feira), x: 2820, y: 1003}
- {id: "stcp:ENX2", name: Enxurreiras, x: 2214, y: 321}
- {id: "stcp:FEL1", name: Feliciana, x: 1525, y: 1033}
- {id: "stcp:FMGO1", name: Formigueiro, x: 2341, y: 3098}
- {id: "stcp:BOIM2", name: Boi Morto, x: 1741, y: 2005}
- {id: "stcp:CRPO1", name: Crespo, x: 2968, y: 1735}
- {id: "stcp:BOIM1", name: Boi Morto, x: 1753, y: 1995}
- {id: "stcp:ARSM2", name: Areosa (Mercado), x: 2683, y: 603}
- {id: "stcp:TEIB1", name: Teibas, x: 1846, y: 1723}
- {id: "stcp:ARS5", name: Areosa, x: 2605, y: 504}
- {id: "stcp:CRPO2", name: Crespo, x: 2946, y: 1722}
- {id: "stcp:AFEI1", name: Areosa (Feira), x: 2805, y: 946}
- {id: "stcp:FRN2", name: Forno, x: 3115, y: 1966}
- {id: "stcp:TARR2", name: Tv. Arroteia, x: 1473, y: 899}
- {id: "stcp:ARS7", name: Areosa, x: 2506, y: 491}
- {id: "stcp:CUTM1", name: Cutamas, x: 1935, y: 1483}
- {id: "stcp:PIV2", name: Pedro Ivo, x: 2641, y: 1580}
- {id: "stcp:ENX3", name: Enxurreiras, x: 2213, y: 383}
- {id: "stcp:GIT2", name: Giesta, x: 2890, y: 1525}
- {id: "stcp:JFPD1", name: J. Freguesia Pedrouços, x: 2124, y: 805}
- {id: "stcp:LCMS1", name: Luís de Camões, x: 2341, y: 1004}
- {id: "stcp:MMAI1", name: G. Mendes da Maia, x: 2265, y: 562}
- {id: "stcp:PIV1", name: Pedro Ivo, x: 2650, y: 1591}
- {id: "stcp:RPAC1", name: Paço, x: 1649, y: 2593}
- {id: "stcp:GIT1", name: Giesta, x: 2913, y: 1560}
- {id: "stcp:BRRO2", name: Barreiro, x: -4651, y: 6326}
- {id: "stcp:CTIO1", name: Custió, x: -2035, y: 5270}
- {id: "stcp:BVLB1", name: B. V. Leça Balio, x: -1521, y: 3802}
- {id: "stcp:BRBQ1", name: Bairro da Biquinha, x: -5044, y: -318}
- {id: "stcp:PLU3", name: Ponte Luíz I, x: 439, y: -4253}
- {id: "stcp:RECA1", name: Rot. Eng. Edgar Cardoso, x: -872, y: -5112}
- {id: "stcp:RMOT1", name: Rosa Mota, x: -276, y: -5093}
- {id: "stcp:RMOT2", name: Rosa Mota, x: -256, y: -5062}
- {id: "stcp:EIP1", name: Escola Irmãos Passos, x: -3829, y: 2310}
- {id: "stcp:HSM2", name: Hosp. Sta. Maria, x: 427, y: -1872}
- {id: "stcp:LUG2", name: Lugarinho, x: -1399, y: -1059}
- {id: "stcp:LIDM2", name: Lidador (Metro), x: -4402, y: 8550}
- {id: "stcp:EQRS1", name: Eça Queirós, x: -4240, y: 8044}
- {id: "stcp:EQRS2", name: Eça Queirós, x: -4256, y: 8102}
- {id: "stcp:PRUE3", name: Pedras Rubras (Metro), x: -4051, y: 7874}
- {id: "stcp:RBQ1", name: R. Bouça Queimada, x: 10456, y: 1446}
- {id: "stcp:RBQ2", name: R. Bouça Queimada, x: 10451, y: 1452}
- {id: "stcp:JFVP2", name: Junta Freg. Vilar do Paraíso, x: -385, y: -7629}
- {id: "stcp:VPRS1", name: Vilar do Paraíso, x: -596, y: -7663}
- {id: "stcp:VPRS2", name: Vilar do Paraíso, x: -573, y: -7672}
- {id: "stcp:SRVM5", name: Serralves (Museu), x: -3774, y: -1946}
- {id: "stcp:VENZ1", name: Venezuela, x: -2345, y: -2177}
- {id: "stcp:VENZ2", name: Venezuela, x: -2356, y: -2189}
- {id: "stcp:BS10", name: Boavista (Bom Sucesso), x: -1140, y: -2328}
- {id: "stcp:CTOM1", name: Custió (Metro), x: -1978, y: 5041}
- {id: "stcp:1BS3", name: Boavista - B. Sucesso, x: -1105, y: -2505}
- {id: "stcp:FNZ4", name: Fânzeres (Metro), x: 6016, y: -685}
- {id: "stcp:OLZ2", name: Oliveira Zina, x: 9027, y: 1934}
- {id: "stcp:CHP2", name: Choupelo, x: 258, y: -4908}
- {id: "stcp:LME1", name: Lopes de Mendonça, x: -4096, y: -2276}
- {id: "stcp:TVG4", name: Travagem, x: 5209, y: 5561}
- {id: "stcp:VLGE1", name: Valongo (Estação), x: 10717, y: 1163}
- {id: "stcp:LDDM", name: Lidador / M. Moniz, x: -3826, y: -229}
- {id: "stcp:MV2", name: Monte da Virgem, x: 2150, y: -8102}
- {id: "stcp:ARSR1", name: Rot. da Areosa, x: 2825, y: 406}
- {id: "stcp:JAS1", name: Joaquim Alves da Silva (Sul), x: -6461, y: 4378}
- {id: "stcp:JAS2", name: Joaquim Alves da Silva (Sul), x: -6484, y: 4371}
- {id: "stcp:BRRS", name: Barrosa, x: 219, y: -5776}
- {id: "stcp:TCVC", name: Tv. Conselheiro Veloso da Cruz, x: 7, y: -5730}
- {id: "stcp:DP5", name: D. Pedro V, x: 470, y: -5958}
- {id: "stcp:ALT1", name: Altos, x: 171, y: 6661}
- {id: "stcp:ALT2", name: Altos, x: 189, y: 6666}
- {id: "stcp:BRRO4", name: Barreiro, x: -4528, y: 6290}
- {id: "stcp:DJ1", name: D. João I, x: -6010, y: -31}
- {id: "stcp:CFM", name: Comendador Ferreira  Matos, x: -5689, y: -6}
- {id: "stcp:CHAS3", name: Chãs, x: -2269, y: -3867}
- {id: "stcp:ARRB3", name: Arrábidashopping, x: -1716, y: -4219}
- {id: "stcp:VGM5", name: Vasco da Gama, x: 8351, y: 7572}
- {id: "stcp:VGM6", name: Vasco da Gama, x: 8340, y: 7583}
- {id: "stcp:TRD6", name: Trindade, x: 347, y: -2887}
- {id: "stcp:JFB3", name: Junta Freg. Barca, x: 313, y: 7743}
- {id: "stcp:GEST", name: Gestalinho, x: 444, y: 7700}
- {id: "stcp:BARC1", name: Barca, x: 649, y: 7769}
- {id: "stcp:BARC2", name: Barca, x: 633, y: 7778}
- {id: "stcp:SRGB3", name: S. Roque G. Barros, x: 3738, y: -1214}
- {id: "stcp:TRD3", name: Trindade, x: 444, y: -2885}
- {id: "stcp:TRD4", name: Trindade, x: 455, y: -2866}
- {id: "stcp:FTMR1", name: Fonte Mourisca, x: 10465, y: 1690}
- {id: "stcp:FTMR2", name: Fonte Mourisca, x: 10441, y: 1696}
- {id: "stcp:VIS5", name: Viso (Metro), x: -2636, y: 40}
- {id: "stcp:MFOT1", name: Monforte, x: 6145, y: 6044}
- {id: "stcp:MFOT2", name: Monforte, x: 6180, y: 6027}
- {id: "stcp:MANH1", name: Maninhos, x: 240, y: 6040}
- {id: "stcp:STL1", name: Sta. Luzia, x: -2357, y: 6392}
- {id: "stcp:PTLS3", name: Ponte Leça (Sul), x: -5500, y: 1709}
- {id: "stcp:FRXI3", name: Freixieiro (E.N.107), x: -5537, y: 5449}
- {id: "stcp:SMAT2", name: Senhor Matosinhos, x: -5872, y: 1276}
- {id: "stcp:SDMC3", name: Sendim (Cemitério), x: -5096, y: 1455}
- {id: "stcp:PAUS1", name: Paus, x: -4917, y: 2100}
- {id: "stcp:GOA1", name: Goa, x: -5660, y: 814}
- {id: "stcp:PJUV2", name: Pousada Juventude, x: -3770, y: -3168}
- {id: "stcp:BRA4", name: Br. do Amial, x: -483, y: -34}
- {id: "stcp:CRTO1", name: Crasto, x: -5606, y: -2176}
- {id: "stcp:ST2", name: S. Tomé, x: 385, y: 823}
- {id: "stcp:FG1", name: Faria Guimarães, x: 624, y: -1629}
- {id: "stcp:IPRN2", name: Igreja de Paranhos, x: 770, y: -399}
- {id: "stcp:RPM2", name: R. Particular Monsanto, x: -159, y: -568}
- {id: "stcp:CI22", name: Cintura Interna, x: -948, y: -549}
- {id: "stcp:CSR1", name: C. Saúde Ramalde, x: -3250, y: -813}
- {id: "stcp:MLAM", name: Maria Lamas, x: -1477, y: -820}
- {id: "stcp:JAZ2", name: Jerónimo Azevedo, x: -2571, y: 422}
- {id: "stcp:LGO3", name: Liceu Garcia Orta, x: -4441, y: -1411}
- {id: "stcp:ALM2", name: Alameda, x: 1303, y: -3925}
- {id: "stcp:BNJ2", name: Bonjóia, x: 3369, y: -2805}
- {id: "stcp:BCP2", name: Br. Cerco Porto, x: 3767, y: -2167}
- {id: "stcp:MERL", name: Meiral, x: 3554, y: -3142}
- {id: "stcp:BVCT1", name: Boavista Correios, x: -1074, y: -2100}
- {id: "stcp:CMIC1", name: Carolina Michaelis, x: -594, y: -2126}
- {id: "stcp:CVI5", name: Carvalhido, x: -918, y: -1138}
- {id: "stcp:PSG", name: Pedras Salgadas, x: 3841, y: -1964}
- {id: "stcp:NDA1", name: Noeda, x: 2576, y: -3426}
- {id: "stcp:PCC2", name: Piscina Campanhã, x: 2044, y: -2990}
- {id: "stcp:FND2", name: Fundição, x: 7133, y: 3558}
- {id: "stcp:CHAO2", name: Chãos, x: 6419, y: 3700}
- {id: "stcp:CHAO1", name: Chãos, x: 6424, y: 3688}
- {id: "stcp:PHIP2", name: Pedro Hispano, x: 4350, y: 5702}
- {id: "stcp:PVH2", name: Pavilhão CPN, x: 4957, y: 3391}
- {id: "stcp:CML2", name: Camélias, x: 4697, y: 4493}
- {id: "stcp:PINH1", name: Pinheiro, x: 6014, y: 4701}
- {id: "stcp:VASG1", name: Vasco da Gama, x: 5329, y: 4383}
- {id: "stcp:GAN1", name: Gandra, x: 4655, y: 4298}
- {id: "stcp:PML1", name: Palmilheira, x: 4915, y: 3084}
- {id: "stcp:CML1", name: Camélias, x: 4713, y: 4472}
- {id: "stcp:9AG2", name: "9 de Agosto", x: 6931, y: 3883}
- {id: "stcp:SONH", name: Sonhos, x: 6151, y: 4396}
- {id: "stcp:ERMI1", name: Ermesinde (Igreja), x: 5159, y: 4720}
- {id: "stcp:STNH2", name: Soutinho, x: 6006, y: 5006}
- {id: "stcp:ADNV1", name: Aldeia Nova, x: 7312, y: 5851}
- {id: "stcp:COD", name: Lgo da Codiceira, x: 7966, y: 7520}
- {id: "stcp:TAZ1", name: Tapada Azevedo, x: 7374, y: 2801}
- {id: "stcp:FS1", name: Flor da Serra, x: 7893, y: 2153}
- {id: "stcp:ASRR3", name: Alto da Serra, x: 8104, y: 1946}
- {id: "stcp:ACB1", name: Areias Cabedelo, x: -4038, y: -5019}
- {id: "stcp:CCL", name: Cancelinhas, x: -3075, y: -5072}
- {id: "stcp:QCMN2", name: Quatro Caminhos, x: -2029, y: -5421}
- {id: "stcp:SCC1", name: Sport Clube Canidelo, x: -2551, y: -5197}
- {id: "stcp:CVO", name: Carvalheiro, x: -2736, y: -8352}
- {id: "stcp:RMT3", name: R. das Matas, x: -1495, y: -6242}
- {id: "stcp:MLH2", name: Molhe, x: -5769, y: -1940}
- {id: "stcp:NEVG", name: Nevogilde, x: -5376, y: -1722}
- {id: "stcp:LNEV2", name: Lgo. Nevogilde, x: -5131, y: -1575}
- {id: "stcp:LNEV1", name: Lgo. Nevogilde, x: -5143, y: -1603}
- {id: "stcp:CREI2", name: Cristo Rei, x: -4296, y: -1913}
- {id: "stcp:SI1", name: S.to Isidro, x: 1104, y: -2125}
- {id: "stcp:RALG", name: R. da Alegria, x: 1060, y: -1920}
- {id: "stcp:C24A5", name: Campo 24 de Agosto, x: 1453, y: -3122}
- {id: "stcp:IFOZ2", name: Igreja da Foz, x: -4570, y: -3186}
- {id: "stcp:AGM1", name: Agramonte, x: -1640, y: -2007}
- {id: "stcp:SCRP6", name: S. Crispim, x: 1888, y: -1860}
- {id: "stcp:ALM1", name: Alameda, x: 1340, y: -3931}
- {id: "stcp:PINM1", name: Pinheiro Manso, x: -3090, y: -1684}
- {id: "stcp:ADA3", name: Arca D Água, x: 170, y: -698}
- {id: "stcp:JB2", name: Jardim Botânico, x: -2404, y: -2514}
- {id: "stcp:CSP2", name: C. Saúde Paranhos, x: 223, y: -976}
- {id: "stcp:AAL1", name: Av. Aliados, x: 312, y: -3120}
- {id: "stcp:MCBL", name: Mercado do Bolhão, x: 617, y: -3065}
- {id: "stcp:AAL2", name: Av. Aliados, x: 379, y: -3134}
- {id: "stcp:SCR1", name: S. Crispim, x: 1771, y: -1818}
- {id: "stcp:GRC1", name: Graciosa, x: -1046, y: -1566}
- {id: "stcp:FRX2", name: Freixo, x: 2979, y: -3385}
- {id: "stcp:CVA1", name: Carvalhosa, x: -432, y: -2278}
- {id: "stcp:MRR1", name: Marracuene, x: -444, y: -1708}
- {id: "stcp:MTB2", name: Mte Burgos (Circ.), x: -1143, y: 303}
- {id: "stcp:HPRL2", name: Hosp. Prelada, x: -914, y: -767}
- {id: "stcp:VLRA4", name: Vilarinha, x: -4854, y: -575}
- {id: "stcp:UFP2", name: Univ. F. Pessoa, x: 432, y: -464}
- {id: "stcp:CPSF1", name: Capela Sra. Fátima, x: -372, y: -219}
- {id: "stcp:IPRN1", name: Igreja de Paranhos, x: 767, y: -319}
- {id: "stcp:GLV1", name: Gil Vicente, x: 2829, y: 1714}
- {id: "stcp:CDR1", name: Cedro, x: -3896, y: 8049}
- {id: "stcp:FRA1", name: Feira, x: -4285, y: 7268}
- {id: "stcp:PMAI2", name: "1º de Maio", x: 1618, y: 3752}
- {id: "stcp:CZG2", name: Cruz. Guardeiras, x: -3582, y: 8388}
lines:
- id: A
  mode: metro
  color: "#199fda"
  routes:
  - toward: Senhor de Matosinhos
    headway: 13.33
    stops: ["metro:5708", "metro:5703", "metro:5712", "metro:5697", "metro:5699", "metro:5726", "metro:5713", "metro:5704", "metro:5706", "metro:5711", "metro:5721", "metro:5729", "metro:5725", "metro:5724", "metro:5727", "metro:5709", "metro:5720", "metro:5719", "metro:5701", "metro:5715", "metro:5700", "metro:5716", "metro:5723"]
    times: [2.48, 2, 1.52, 1.48, 1, 2.52, 1, 1.48, 2, 2, 1.52, 1.48, 1.52, 3, 2.48, 2, 2, 2.52, 1.48, 2, 2, 1.52]
    distances: [1177, 708, 506, 642, 399, 821, 491, 553, 873, 941, 620, 745, 661, 600, 498, 733, 629, 667, 616, 483, 429, 698]
  - toward: Estádio do Dragão
    headway: 13.33
    stops: ["metro:5723", "metro:5716", "metro:5700", "metro:5715", "metro:5701", "metro:5719", "metro:5720", "metro:5709", "metro:5727", "metro:5724", "metro:5725", "metro:5729", "metro:5721", "metro:5711", "metro:5706", "metro:5704", "metro:5713", "metro:5726", "metro:5699", "metro:5697", "metro:5712", "metro:5703", "metro:5708"]
    times: [1, 2, 2.41, 1.59, 2.41, 2, 2, 2.59, 3.41, 1.59, 1.41, 1.59, 1.41, 2, 1.59, 1, 2, 1.41, 1.59, 1.41, 2, 3]
    distances: [698, 429, 483, 616, 667, 629, 733, 498, 600, 661, 745, 620, 941, 873, 553, 491, 821, 399, 642, 506, 708, 1177]
- id: B
  mode: metro
  color: "#c63920"
  routes:
  - toward: Estádio do Dragão
    headway: 27.69
    stops: ["metro:5746", "metro:5748", "metro:5745", "metro:5730", "metro:5752", "metro:5747", "metro:5732", "metro:5731", "metro:5749", "metro:5735", "metro:5740", "metro:5742", "metro:5741", "metro:5743", "metro:5753", "metro:5739", "metro:5744", "metro:5750", "metro:5733", "metro:5736", "metro:5734", "metro:5737", "metro:5724", "metro:5725", "metro:5729", "metro:5721", "metro:5711", "metro:5706", "metro:5704", "metro:5713", "metro:5726", "metro:5699", "metro:5697", "metro:5712", "metro:5703", "metro:5708"]
    times: [1.5, 1.5, 1.5, 1.5, 2, 2.5, 1.5, 1.5, 2, 1.5, 2, 1.5, 2, 2, 2.5, 2, 2, 1.5, 2.5, 2.5, 1.5, 2.5, 1.5, 1.5, 1.5, 1.5, 2, 1.5, 1, 2, 1.5, 1.5, 1.5, 2, 3]
    distances: [616, 631, 602, 762, 664, 1099, 657, 798, 1455, 780, 1834, 856, 1046, 2043, 1960, 1101, 937, 599, 1892, 1757, 683, 683, 661, 745, 620, 941, 873, 553, 491, 821, 399, 642, 506, 708, 1177]
  - toward: Póvoa de Varzim
    headway: 31.3
    stops: ["metro:5708", "metro:5703", "metro:5712", "metro:5697", "metro:5699", "metro:5726", "metro:5713", "metro:5704", "metro:5706", "metro:5711", "metro:5721", "metro:5729", "metro:5725", "metro:5724", "metro:5737", "metro:5734", "metro:5736", "metro:5733", "metro:5750", "metro:5744", "metro:5739", "metro:5753", "metro:5743", "metro:5741", "metro:5742", "metro:5740", "metro:5735", "metro:5749", "metro:5731", "metro:5732", "metro:5747", "metro:5752", "metro:5730", "metro:5745", "metro:5748", "metro:5746"]
    times: [2, 2, 1.52, 1.48, 1, 2.52, 1, 1.48, 2, 2, 1.52, 1.48, 1.52, 2, 1.48, 2.52, 2.48, 1.52, 2, 2, 2, 2.48, 1.52, 1.48, 2.52, 1.48, 2, 1.52, 1, 2.48, 2, 1.52, 2, 1.48, 1.91]
    distances: [1177, 708, 506, 642, 399, 821, 491, 553, 873, 941, 620, 745, 661, 683, 683, 1757, 1892, 599, 937, 1101, 1960, 2043, 1046, 856, 1834, 780, 1455, 798, 657, 1099, 664, 762, 602, 631, 616]
- id: Bx
  mode: metro
  color: "#c63920"
  routes:
  - toward: Póvoa de Varzim
    headway: 30
    stops: ["metro:5708", "metro:5703", "metro:5712", "metro:5697", "metro:5699", "metro:5726", "metro:5713", "metro:5704", "metro:5706", "metro:5711", "metro:5721", "metro:5729", "metro:5725", "metro:5724", "metro:5744", "metro:5742", "metro:5740", "metro:5749", "metro:5752", "metro:5745", "metro:5746"]
    times: [2, 2, 1.46, 1.54, 1, 2.46, 1, 1.54, 2, 2, 1.46, 1.54, 1.46, 9.54, 7.46, 2, 3.54, 5, 3, 2.46]
    distances: [1177, 708, 506, 642, 399, 821, 491, 553, 873, 941, 620, 745, 661, 6548, 7004, 1834, 2235, 3216, 1363, 1246]
  - toward: Estádio do Dragão
    headway: 30
    stops: ["metro:5746", "metro:5745", "metro:5752", "metro:5749", "metro:5740", "metro:5742", "metro:5744", "metro:5724", "metro:5725", "metro:5729", "metro:5721", "metro:5711", "metro:5706", "metro:5704", "metro:5713", "metro:5726", "metro:5699", "metro:5697", "metro:5712", "metro:5703", "metro:5708"]
    times: [2.5, 2.5, 5.5, 3, 2, 8, 10, 1.5, 1.5, 1.5, 1.5, 2, 1.5, 1, 2, 1.5, 1.5, 1.5, 2, 3]
    distances: [1246, 1363, 3216, 2235, 1834, 7004, 6548, 661, 745, 620, 941, 873, 553, 491, 821, 399, 642, 506, 708, 1177]
- id: C
  mode: metro
  color: "#a3be31"
  routes:
  - toward: Campanhã
    headway: 20
    stops: ["metro:5761", "metro:5756", "metro:5762", "metro:5765", "metro:5760", "metro:5763", "metro:5757", "metro:5754", "metro:5764", "metro:5755", "metro:5737", "metro:5724", "metro:5725", "metro:5729", "metro:5721", "metro:5711", "metro:5706", "metro:5704", "metro:5713", "metro:5726", "metro:5699", "metro:5697", "metro:5712", "metro:5703"]
    times: [1, 2, 2.67, 2.33, 2.67, 2.33, 2, 2, 1.67, 2, 2.33, 1.67, 1.33, 1.67, 1.33, 2, 1.67, 1, 2, 1.33, 1.67, 1.33, 2]
    distances: [698, 1393, 1069, 1109, 672, 1255, 627, 1094, 866, 888, 683, 661, 745, 620, 941, 873, 553, 491, 821, 399, 642, 506, 708]
  - toward: ISMAI
    headway: 20.57
    stops: ["metro:5703", "metro:5712", "metro:5697", "metro:5699", "metro:5726", "metro:5713", "metro:5704", "metro:5706", "metro:5711", "metro:5721", "metro:5729", "metro:5725", "metro:5724", "metro:5737", "metro:5755", "metro:5764", "metro:5754", "metro:5757", "metro:5763", "metro:5760", "metro:5765", "metro:5762", "metro:5756", "metro:5761"]
    times: [1, 1.4, 1.6, 1, 2.4, 1, 1.6, 2, 2, 1.4, 1.6, 1.4, 2, 2, 1.6, 2, 2, 2, 2.4, 3, 2, 2.6, 1.4]
    distances: [708, 506, 642, 399, 821, 491, 553, 873, 941, 620, 745, 661, 683, 888, 866, 1094, 627, 1255, 672, 1109, 1069, 1393, 698]
  - toward: Fórum Maia
    headway: 34.29
    stops: ["metro:5703", "metro:5712", "metro:5697", "metro:5699", "metro:5726", "metro:5713", "metro:5704", "metro:5706", "metro:5711", "metro:5721", "metro:5729", "metro:5725", "metro:5724", "metro:5737", "metro:5755", "metro:5764", "metro:5754", "metro:5757", "metro:5763", "metro:5760"]
    times: [1, 1.52, 1.48, 1, 2.52, 1, 1.48, 2, 2, 1.52, 1.48, 1.52, 2, 2, 1.48, 2, 2, 2, 2.52]
    distances: [708, 506, 642, 399, 821, 491, 553, 873, 941, 620, 745, 661, 683, 888, 866, 1094, 627, 1255, 672]
  - toward: Campanhã
    headway: 36
    stops: ["metro:5760", "metro:5763", "metro:5757", "metro:5754", "metro:5764", "metro:5755", "metro:5737", "metro:5724", "metro:5725", "metro:5729", "metro:5721", "metro:5711", "metro:5706", "metro:5704", "metro:5713", "metro:5726", "metro:5699", "metro:5697", "metro:5712", "metro:5703"]
    times: [2, 2.5, 2, 2, 1.5, 2, 2.5, 1.5, 1.5, 1.5, 1.5, 2, 1.5, 1, 2, 1.5, 1.5, 1.5, 2]
    distances: [672, 1255, 627, 1094, 866, 888, 683, 661, 745, 620, 941, 873, 553, 491, 821, 399, 642, 506, 708]
- id: D
  mode: metro
  color: "#ebbc14"
  routes:
  - toward: Santo Ovídio
    headway: 9.35
    stops: ["metro:5791", "metro:5772", "metro:5776", "metro:5777", "metro:5768", "metro:5775", "metro:5770", "metro:5726", "metro:5766", "metro:5778", "metro:5773", "metro:5771", "metro:5767", "metro:5774", "metro:5769", "metro:5792"]
    times: [1, 2.56, 2, 1.44, 1.56, 1.44, 1.56, 1.44, 1.56, 2.44, 1.56, 1.44, 1.56, 2.44, 1.56]
    distances: [294, 783, 651, 489, 673, 595, 551, 434, 406, 833, 431, 481, 403, 714, 458]
  - toward: Hospital São João
    headway: 9.47
    stops: ["metro:5792", "metro:5769", "metro:5774", "metro:5767", "metro:5771", "metro:5773", "metro:5778", "metro:5766", "metro:5726", "metro:5770", "metro:5775", "metro:5768", "metro:5777", "metro:5776", "metro:5772", "metro:5791"]
    times: [1, 2, 2, 1, 2, 2, 2, 1, 2, 1, 1, 2, 2, 2, 2]
    distances: [458, 714, 403, 481, 431, 833, 406, 434, 551, 595, 673, 489, 651, 783, 294]
  - toward: Hospital São João
    headway: 9.6
    stops: ["metro:5813", "metro:5811", "metro:5812", "metro:5792", "metro:5769", "metro:5774", "metro:5767", "metro:5771", "metro:5773", "metro:5778", "metro:5766", "metro:5726", "metro:5770", "metro:5775", "metro:5768", "metro:5777", "metro:5776", "metro:5772", "metro:5791"]
    times: [2, 2, 2.45, 1.55, 2.45, 1.55, 1.45, 1.55, 2.45, 1.55, 1, 2, 1.45, 1, 1.55, 2, 2.45, 2]
    distances: [807, 922, 776, 458, 714, 403, 481, 431, 833, 406, 434, 551, 595, 673, 489, 651, 783, 294]
  - toward: Vila d'Este
    headway: 9.6
    stops: ["metro:5791", "metro:5772", "metro:5776", "metro:5777", "metro:5768", "metro:5775", "metro:5770", "metro:5726", "metro:5766", "metro:5778", "metro:5773", "metro:5771", "metro:5767", "metro:5774", "metro:5769", "metro:5792", "metro:5812", "metro:5811", "metro:5813"]
    times: [1, 2.95, 2, 1.05, 1.95, 1.05, 1.95, 1.05, 1.95, 2.05, 1.95, 1.05, 1.95, 2.05, 1.95, 2, 2, 3]
    distances: [294, 783, 651, 489, 673, 595, 551, 434, 406, 833, 431, 481, 403, 714, 458, 776, 922, 807]
- id: E
  mode: metro
  color: "#736eb0"
  routes:
  - toward: Estádio do Dragão
    headway: 27.69
    stops: ["metro:5782", "metro:5783", "metro:5750", "metro:5733", "metro:5736", "metro:5734", "metro:5737", "metro:5724", "metro:5725", "metro:5729", "metro:5721", "metro:5711", "metro:5706", "metro:5704", "metro:5713", "metro:5726", "metro:5699", "metro:5697", "metro:5712", "metro:5703", "metro:5708"]
    times: [1.46, 2, 1.54, 2.46, 3, 1.54, 2.46, 1.54, 1.46, 1.54, 1.46, 2, 1.54, 1, 2, 1.46, 1.54, 1.46, 2, 3]
    distances: [358, 591, 599, 1892, 1757, 683, 683, 661, 745, 620, 941, 873, 553, 491, 821, 399, 642, 506, 708, 1177]
  - toward: Aeroporto
    headway: 30
    stops: ["metro:5708", "metro:5703", "metro:5712", "metro:5697", "metro:5699", "metro:5726", "metro:5713", "metro:5704", "metro:5706", "metro:5711", "metro:5721", "metro:5729", "metro:5725", "metro:5724", "metro:5737", "metro:5734", "metro:5736", "metro:5733", "metro:5750", "metro:5783", "metro:5782"]
    times: [2, 2, 1.38, 1.63, 1, 2.38, 1, 1.63, 2, 2, 1.38, 1.63, 1.38, 2, 1.63, 2.38, 3, 1.63, 2, 1.38]
    distances: [1177, 708, 506, 642, 399, 821, 491, 553, 873, 941, 620, 745, 661, 683, 683, 1757, 1892, 599, 591, 358]
  - toward: Aeroporto
    headway: 30
    stops: ["metro:5726", "metro:5713", "metro:5704", "metro:5706", "metro:5711", "metro:5721", "metro:5729", "metro:5725", "metro:5724", "metro:5737", "metro:5734", "metro:5736", "metro:5733", "metro:5750", "metro:5783", "metro:5782"]
    times: [2, 1, 1.42, 2, 2, 1.58, 1.42, 1.58, 2, 1.42, 2.58, 3, 1.42, 2, 1.58]
    distances: [821, 491, 553, 873, 941, 620, 745, 661, 683, 683, 1757, 1892, 599, 591, 358]
  - toward: Trindade
    headway: 32.73
    stops: ["metro:5782", "metro:5783", "metro:5750", "metro:5733", "metro:5736", "metro:5734", "metro:5737", "metro:5724", "metro:5725", "metro:5729", "metro:5721", "metro:5711", "metro:5706", "metro:5704", "metro:5713", "metro:5726"]
    times: [1.36, 2, 1.64, 2.36, 3, 1.64, 2.36, 1.64, 1.36, 1.64, 1.36, 2, 1.64, 1, 2]
    distances: [358, 591, 599, 1892, 1757, 683, 683, 661, 745, 620, 941, 873, 553, 491, 821]
- id: F
  mode: metro
  color: "#ee731c"
  routes:
  - toward: Senhora da Hora
    headway: 13.33
    stops: ["metro:5710", "metro:5728", "metro:5705", "metro:5698", "metro:5702", "metro:5722", "metro:5714", "metro:5718", "metro:5717", "metro:5707", "metro:5708", "metro:5703", "metro:5712", "metro:5697", "metro:5699", "metro:5726", "metro:5713", "metro:5704", "metro:5706", "metro:5711", "metro:5721", "metro:5729", "metro:5725", "metro:5724"]
    times: [1, 1.52, 2, 1.48, 2.52, 1.48, 2.52, 1.48, 2, 1.52, 2.48, 2, 1.52, 1.48, 1, 2.52, 1, 1.48, 2, 2, 1.52, 1.48, 1.52]
    distances: [437, 538, 667, 716, 693, 436, 974, 489, 573, 639, 1177, 708, 506, 642, 399, 821, 491, 553, 873, 941, 620, 745, 661]
  - toward: Fânzeres
    headway: 13.33
    stops: ["metro:5724", "metro:5725", "metro:5729", "metro:5721", "metro:5711", "metro:5706", "metro:5704", "metro:5713", "metro:5726", "metro:5699", "metro:5697", "metro:5712", "metro:5703", "metro:5708", "metro:5707", "metro:5717", "metro:5718", "metro:5714", "metro:5722", "metro:5702", "metro:5698", "metro:5705", "metro:5728", "metro:5710"]
    times: [1.57, 1.43, 1.57, 1.43, 2, 1.57, 1, 2, 1.43, 1.57, 1.43, 2, 3, 1, 2, 1.57, 2.43, 1, 2.57, 1.43, 2, 1.57, 1.43]
    distances: [661, 745, 620, 941, 873, 553, 491, 821, 399, 642, 506, 708, 1177, 639, 573, 489, 974, 436, 693, 716, 667, 538, 437]
- id: "1"
  name: Infante - Passeio Alegre
  mode: tram
  color: "#187ec2"
  routes:
  - toward: Passeio Alegre
    headway: 24
    stops: ["stcp:INF1", "stcp:ALFG1", "stcp:MON3", "stcp:CAIS1", "stcp:MCE3", "stcp:BIC3", "stcp:PARR3", "stcp:ENCO3", "stcp:OURO3", "stcp:FLU2", "stcp:DL5", "stcp:CNT3", "stcp:PASS"]
    times: [3.75, 0.78, 2.62, 0.85, 2.1, 1.45, 1.53, 1.35, 2.6, 3.03, 2.07, 0.87]
    distances: [601, 454, 375, 199, 367, 341, 283, 272, 535, 612, 432, 229]
  - toward: Infante
    headway: 24.83
    stops: ["stcp:PASS2", "stcp:CNT4", "stcp:DL6", "stcp:FLU6", "stcp:OURO4", "stcp:ENCO4", "stcp:PARR4", "stcp:BIC4", "stcp:MCE4", "stcp:CAIS2", "stcp:MON4", "stcp:ALFG5", "stcp:INF1"]
    times: [0.9, 2.15, 2.87, 2.53, 1.38, 1.53, 1.43, 2.2, 0.83, 2.58, 0.78, 3.8]
    distances: [221, 448, 606, 522, 290, 358, 252, 365, 218, 378, 437, 611]
- id: "18"
  name: Clérigos - Passeio Alegre
  mode: tram
  color: "#187ec2"
  routes:
  - toward: Passeio Alegre
    headway: 42.35
    stops: ["stcp:CLRG", "stcp:CORD8", "stcp:VTO4", "stcp:PAL6", "stcp:EQ4", "stcp:IGRM2", "stcp:MCE3", "stcp:BIC3", "stcp:PARR3", "stcp:ENCO3", "stcp:OURO3", "stcp:FLU2", "stcp:DL5", "stcp:CNT3", "stcp:PASS"]
    times: [1.42, 1.72, 1.98, 2.35, 1.28, 1.25, 2.1, 1.45, 1.53, 1.35, 2.6, 3.03, 2.07, 0.87]
    distances: [243, 278, 311, 387, 198, 228, 367, 341, 283, 272, 535, 612, 432, 229]
  - toward: Clérigos
    headway: 42.35
    stops: ["stcp:PASS2", "stcp:CNT4", "stcp:DL6", "stcp:FLU6", "stcp:OURO4", "stcp:ENCO4", "stcp:PARR4", "stcp:BIC4", "stcp:MCE4", "stcp:IGRM1", "stcp:EQ3", "stcp:PAL7", "stcp:VTO4", "stcp:CORD8", "stcp:CLRG"]
    times: [0.9, 2.15, 2.87, 2.53, 1.38, 1.53, 1.43, 2.2, 1.15, 1.08, 2.32, 2.17, 1.8, 1.48]
    distances: [221, 448, 606, 522, 290, 358, 252, 365, 271, 169, 362, 335, 278, 243]
  - toward: Clérigos
    headway: 360
    stops: ["stcp:MCE4", "stcp:IGRM1", "stcp:EQ3", "stcp:PAL7", "stcp:VTO4", "stcp:CORD8", "stcp:CLRG"]
    times: [1.15, 1.08, 2.32, 2.17, 1.8, 1.48]
    distances: [271, 169, 362, 335, 278, 243]
  - toward: Massarelos
    headway: 360
    stops: ["stcp:CLRG", "stcp:CORD8", "stcp:VTO4", "stcp:PAL6", "stcp:EQ4", "stcp:IGRM2", "stcp:MCE3"]
    times: [1.42, 1.72, 1.98, 2.35, 1.28, 1.25]
    distances: [243, 278, 311, 387, 198, 228]
- id: "200"
  name: Bolhão - Cast. Queijo
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Bolhão
    headway: 20.57
    stops: ["stcp:MFZ2", "stcp:UC2", "stcp:PCL2", "stcp:TRR4", "stcp:PT2", "stcp:PG2", "stcp:FLUN2", "stcp:PLM2", "stcp:LRD2", "stcp:JB2", "stcp:FCUP2", "stcp:PLNT2", "stcp:GGT2", "stcp:JM2", "stcp:PRG6", "stcp:PAL4", "stcp:HSA", "stcp:CORD7", "stcp:PRFL1", "stcp:1AL2", "stcp:TRD1", "stcp:JN4", "stcp:BLRB1"]
    times: [1.24, 1.14, 1.09, 0.86, 0.69, 1.26, 0.99, 1.24, 1.42, 1.02, 1.35, 1.1, 1.35, 1.19, 2.58, 2.18, 2.45, 2.08, 1.94, 1.39, 1.8, 1.44]
    distances: [389, 344, 320, 262, 207, 375, 292, 374, 343, 241, 334, 266, 322, 289, 587, 470, 532, 458, 424, 266, 401, 308]
  - toward: Cast. Queijo
    headway: 21.18
    stops: ["stcp:BLRB1", "stcp:MCBL3", "stcp:PRDJ", "stcp:PRFL", "stcp:GGF", "stcp:CMO", "stcp:HSA5", "stcp:PAL2", "stcp:PRG4", "stcp:JM1", "stcp:GGT1", "stcp:PLNT1", "stcp:FCUP1", "stcp:JB1", "stcp:LRD1", "stcp:PLM1", "stcp:FLUN1", "stcp:PG1", "stcp:PT3", "stcp:TRR3", "stcp:PCL1", "stcp:UC1", "stcp:MFZ1", "stcp:LIEG1", "stcp:CRTO3", "stcp:MLH5", "stcp:FCH1", "stcp:HMLM3", "stcp:TIM1", "stcp:CQ10"]
    times: [1.95, 1.41, 1.74, 1.25, 1.36, 3.05, 1.85, 2.5, 1.34, 0.86, 1.55, 1.09, 0.96, 1.61, 1.21, 0.85, 1.09, 0.82, 0.85, 1.05, 1, 1.29, 4.5, 3.83, 2.78, 3.83, 2.69, 2.48, 5]
    distances: [356, 266, 321, 225, 216, 573, 335, 454, 357, 210, 400, 267, 256, 406, 362, 265, 320, 251, 259, 323, 311, 393, 549, 343, 291, 400, 282, 258, 509]
  - toward: Merc. Foz
    headway: 21.18
    stops: ["stcp:BLRB1", "stcp:MCBL3", "stcp:PRDJ", "stcp:PRFL", "stcp:GGF", "stcp:CMO", "stcp:HSA5", "stcp:PAL2", "stcp:PRG4", "stcp:JM1", "stcp:GGT1", "stcp:PLNT1", "stcp:FCUP1", "stcp:JB1", "stcp:LRD1", "stcp:PLM1", "stcp:FLUN1", "stcp:PG1", "stcp:PT3", "stcp:TRR3", "stcp:PCL1", "stcp:UC1", "stcp:MFZ1"]
    times: [1.96, 1.42, 1.75, 1.26, 1.36, 3.06, 1.86, 2.51, 1.35, 0.87, 1.55, 1.09, 0.97, 1.61, 1.21, 0.85, 1.09, 0.81, 0.85, 1.05, 1, 1.29]
    distances: [356, 266, 321, 225, 216, 573, 335, 454, 357, 210, 400, 267, 256, 406, 362, 265, 320, 251, 259, 323, 311, 393]
  - toward: Bolhão
    headway: 24
    stops: ["stcp:CQ10", "stcp:TIM2", "stcp:PCV2", "stcp:FCH2", "stcp:MLH3", "stcp:JNN2", "stcp:CRTO4", "stcp:LIEG2", "stcp:DIU1", "stcp:MFZ2", "stcp:UC2", "stcp:PCL2", "stcp:TRR4", "stcp:PT2", "stcp:PG2", "stcp:FLUN2", "stcp:PLM2", "stcp:LRD2", "stcp:JB2", "stcp:FCUP2", "stcp:PLNT2", "stcp:GGT2", "stcp:JM2", "stcp:PRG6", "stcp:PAL4", "stcp:HSA", "stcp:CORD7", "stcp:PRFL1", "stcp:1AL2", "stcp:TRD1", "stcp:JN4", "stcp:BLRB1"]
    times: [1.26, 0.95, 1.16, 0.87, 0.87, 0.99, 1.35, 0.95, 0.92, 1.23, 1.12, 1.08, 0.85, 0.68, 1.24, 0.98, 1.22, 1.41, 1.02, 1.34, 1.09, 1.35, 1.18, 2.61, 2.2, 2.48, 2.1, 1.97, 1.4, 1.82, 1.46]
    distances: [299, 242, 293, 227, 219, 247, 369, 223, 246, 389, 344, 320, 262, 207, 375, 292, 374, 343, 241, 334, 266, 322, 289, 587, 470, 532, 458, 424, 266, 401, 308]
- id: "201"
  name: Aliados - Viso
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Viso
    headway: 12.41
    stops: ["stcp:TRD6", "stcp:PRFL", "stcp:GGF", "stcp:CMO", "stcp:HSA5", "stcp:PAL3", "stcp:PRG1", "stcp:BS1", "stcp:BCM1", "stcp:AGM1", "stcp:ACRD1", "stcp:BSS1", "stcp:FOCO1", "stcp:PINM1", "stcp:SRV3", "stcp:PNV2", "stcp:FTM1", "stcp:BRV1", "stcp:LDD1", "stcp:PRO1", "stcp:EZC1", "stcp:MPAZ5", "stcp:IMTT1", "stcp:VIS5", "stcp:VIS3"]
    times: [2.79, 1.31, 1.42, 3.2, 2, 2.58, 2.36, 2.56, 2.32, 2.19, 1.47, 1.57, 1.81, 2.23, 1.1, 1.62, 1.34, 1.52, 1.43, 1.05, 1.56, 1.75, 1.39, 1.4]
    distances: [496, 225, 216, 573, 360, 448, 358, 397, 480, 457, 305, 344, 382, 475, 225, 346, 337, 361, 340, 272, 381, 432, 335, 472]
  - toward: Trindade
    headway: 13.33
    stops: ["stcp:VIS3", "stcp:VIS4", "stcp:VIS1", "stcp:IMTT2", "stcp:MPAZ7", "stcp:EZC2", "stcp:PRO2", "stcp:LDD2", "stcp:CRRP2", "stcp:BRV2", "stcp:FTM2", "stcp:PNV3", "stcp:SRV4", "stcp:PINM3", "stcp:FOCO2", "stcp:BSS2", "stcp:ACRD2", "stcp:AGM2", "stcp:BVCM3", "stcp:BS2", "stcp:PRG2", "stcp:PAL4", "stcp:HSA", "stcp:CORD7", "stcp:PRFL1", "stcp:1AL2", "stcp:TRD6"]
    times: [0.65, 1.14, 1.42, 2.29, 1.02, 0.98, 1.18, 0.82, 0.85, 1.68, 1.6, 1.15, 2.02, 2.31, 1.46, 2.17, 2.42, 2.32, 2.53, 1.36, 2.33, 1.81, 2.03, 1.73, 1.6, 1.74]
    distances: [161, 287, 350, 560, 245, 253, 286, 199, 210, 399, 337, 223, 392, 461, 292, 365, 468, 455, 351, 352, 605, 470, 532, 458, 424, 410]
- id: "202"
  name: Aliados - Passeio Alegre (via Av. Bessa)
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Passeio Alegre (via Rot. Bessa)
    headway: 20
    stops: ["stcp:AAL4", "stcp:TRD2", "stcp:GCRT1", "stcp:PRR1", "stcp:FIG", "stcp:CVA1", "stcp:HML1", "stcp:BVBR2", "stcp:BCM3", "stcp:GRC1", "stcp:CSBV", "stcp:SDP1", "stcp:ABSS1", "stcp:SJBC1", "stcp:SJB1", "stcp:ABM1", "stcp:BRP1", "stcp:BRV3", "stcp:FTM2", "stcp:ABVT1", "stcp:LGO4", "stcp:RCRT2", "stcp:LNEV2", "stcp:NEVG", "stcp:MLH3", "stcp:JNN2", "stcp:CRTO4", "stcp:PING3", "stcp:PORI2", "stcp:PASS1"]
    times: [1.75, 1.39, 3.64, 2.42, 1.27, 1.49, 0.93, 1.06, 2.02, 2.89, 1.98, 2.45, 1.78, 0.8, 1.17, 1.24, 0.73, 1.38, 0.54, 1.17, 1.61, 1.4, 1.1, 1.37, 0.76, 0.85, 1.82, 1.54, 1.28]
    distances: [376, 307, 556, 536, 284, 348, 211, 332, 397, 644, 455, 570, 407, 236, 346, 344, 254, 400, 169, 346, 471, 407, 323, 398, 219, 247, 542, 442, 358]
  - toward: Aliados (via Rot. Bessa)
    headway: 20.57
    stops: ["stcp:PASS1", "stcp:SRLZ1", "stcp:PING1", "stcp:DTR", "stcp:LIEG1", "stcp:CRTO3", "stcp:MLH5", "stcp:NEVG1", "stcp:LNEV1", "stcp:RCRT1", "stcp:LGO5", "stcp:ABVT2", "stcp:FTM1", "stcp:BRV4", "stcp:BRP2", "stcp:ABM2", "stcp:SJB2", "stcp:SJBC2", "stcp:ABSS2", "stcp:RBSS2", "stcp:SDP2", "stcp:MRS2", "stcp:BCM4", "stcp:BVBR1", "stcp:HML2", "stcp:ICDF1", "stcp:CDF1", "stcp:PRR7", "stcp:TRD5", "stcp:AAL1", "stcp:AAL4"]
    times: [1.22, 0.73, 0.94, 1.26, 1.45, 1.05, 1.09, 0.98, 1.59, 1.77, 1.19, 0.73, 1.13, 0.8, 1.21, 1.14, 1.01, 1.8, 1.67, 1.23, 1.93, 1.99, 1.97, 1.1, 1.64, 1.44, 1.78, 2.11, 1.66, 1.78]
    distances: [330, 197, 264, 449, 343, 291, 296, 267, 444, 506, 333, 197, 347, 245, 360, 341, 223, 410, 375, 151, 436, 450, 484, 256, 402, 335, 406, 519, 390, 421]
- id: "203"
  name: Marquês - Cast. Queijo
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Marquês
    headway: 18.95
    stops: ["stcp:CQ10", "stcp:TIM2", "stcp:PCV2", "stcp:FCH2", "stcp:MLH3", "stcp:JNN2", "stcp:CRTO4", "stcp:LIEG2", "stcp:DIU1", "stcp:MFZ2", "stcp:PRI4", "stcp:PVC2", "stcp:JBR2", "stcp:SRVM4", "stcp:SRV2", "stcp:GC12", "stcp:PINM3", "stcp:FOCO2", "stcp:BSS2", "stcp:ACRD2", "stcp:AGM2", "stcp:BVCM3", "stcp:BCM2", "stcp:GRC1", "stcp:OLM", "stcp:MRR2", "stcp:MTCV", "stcp:CTP", "stcp:AQL2", "stcp:FG2", "stcp:MPL11", "stcp:MPL3"]
    times: [1.25, 0.94, 1.15, 0.86, 0.87, 0.98, 1.35, 0.94, 0.91, 1.37, 1.62, 1.16, 1.42, 1.12, 0.8, 1.17, 2.3, 1.45, 2.15, 2.4, 2.3, 2.4, 1.83, 1.7, 1.9, 1.56, 0.79, 1.4, 1, 1.15, 1.01]
    distances: [300, 242, 293, 227, 219, 247, 369, 223, 244, 338, 386, 278, 343, 270, 183, 280, 461, 292, 365, 468, 455, 491, 361, 349, 372, 312, 167, 279, 195, 222, 188]
  - toward: Castelo do Queijo
    headway: 18.95
    stops: ["stcp:MPL3", "stcp:FG1", "stcp:AQL1", "stcp:PISC", "stcp:BSB", "stcp:BCG", "stcp:SPTO1", "stcp:AVF2", "stcp:CSBV1", "stcp:MRS2", "stcp:CMS1", "stcp:BCM1", "stcp:AGM1", "stcp:ACRD1", "stcp:BSS1", "stcp:FOCO1", "stcp:PINM1", "stcp:GC11", "stcp:SRV1", "stcp:JBR1", "stcp:PVC1", "stcp:PRI1", "stcp:MFZ1", "stcp:LIEG1", "stcp:CRTO3", "stcp:MLH5", "stcp:FCH1", "stcp:HMLM3", "stcp:TIM1", "stcp:CQ10"]
    times: [1.62, 0.88, 0.96, 0.91, 0.75, 1.4, 1.36, 1.71, 1.68, 1.59, 1.45, 2.38, 2.24, 1.5, 1.6, 1.86, 1.97, 0.97, 2.06, 1.54, 1.4, 0.98, 1.49, 1.27, 0.92, 1.27, 0.9, 0.82, 1.67]
    distances: [402, 226, 241, 225, 195, 339, 333, 431, 430, 404, 368, 480, 457, 305, 344, 382, 451, 221, 473, 349, 326, 214, 549, 343, 291, 400, 282, 258, 508]
- id: "204"
  name: Hospital de S. João - Foz
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Foz
    headway: 13.33
    stops: ["stcp:HSJ5", "stcp:ESED2", "stcp:FEUP2", "stcp:FEP1", "stcp:MLAR2", "stcp:OUTE4", "stcp:SAL2", "stcp:AUL2", "stcp:AVC2", "stcp:BJ3", "stcp:CVLO", "stcp:CPL2", "stcp:VFM2", "stcp:SVP1", "stcp:BVLH1", "stcp:NAT1", "stcp:CVI6", "stcp:CSBV1", "stcp:MRS2", "stcp:CMS2", "stcp:BCM1", "stcp:BS8", "stcp:PRG4", "stcp:JM1", "stcp:GGT1", "stcp:PLNT1", "stcp:FCUP1", "stcp:JB1", "stcp:LRD1", "stcp:PLM1", "stcp:FLUN1", "stcp:PG1", "stcp:PT3", "stcp:TRR3", "stcp:PCL1", "stcp:UC1", "stcp:MFZ1", "stcp:DTR", "stcp:RFAR1"]
    times: [1.79, 1.21, 1.94, 1.21, 1.08, 1.58, 1.22, 1.3, 1.98, 1.58, 1.39, 1.31, 1.8, 0.94, 1.84, 1.19, 2.37, 2.63, 2.39, 1.57, 2.34, 2.17, 1.49, 0.94, 1.7, 1.19, 1.06, 1.76, 1.31, 0.93, 1.17, 0.88, 0.92, 1.15, 1.09, 1.39, 1.39, 0.97]
    distances: [416, 272, 420, 278, 239, 354, 264, 279, 456, 354, 309, 292, 408, 243, 362, 266, 369, 429, 378, 391, 554, 531, 357, 210, 400, 267, 256, 406, 362, 265, 320, 251, 259, 323, 311, 393, 401, 257]
  - toward: Hosp. S. João
    headway: 13.33
    stops: ["stcp:RFAR1", "stcp:MFZ2", "stcp:UC2", "stcp:PCL2", "stcp:TRR4", "stcp:PT2", "stcp:PG2", "stcp:FLUN2", "stcp:PLM2", "stcp:LRD2", "stcp:JB2", "stcp:FCUP2", "stcp:PLNT2", "stcp:GGT2", "stcp:JM2", "stcp:PRG1", "stcp:BS1", "stcp:BCM2", "stcp:GRC1", "stcp:CVI4", "stcp:NAT2", "stcp:BVLH3", "stcp:SVP2", "stcp:VFM3", "stcp:ACN1", "stcp:FG3", "stcp:CVLO2", "stcp:BJ1", "stcp:ACST2", "stcp:AVC1", "stcp:AUL1", "stcp:SAL1", "stcp:OUTE3", "stcp:MLAR1", "stcp:FEP2", "stcp:FEUP1", "stcp:ESED1", "stcp:HSJ10", "stcp:HSJ5"]
    times: [1.3, 1.35, 1.2, 1.16, 0.92, 0.74, 1.34, 1.06, 1.32, 1.71, 1.23, 1.62, 1.33, 1.62, 2.41, 1.77, 2.23, 1.86, 1.92, 1.12, 1.31, 1.45, 2.06, 1.45, 1.54, 0.85, 0.79, 1.21, 1.27, 1.22, 1.36, 1.31, 1.36, 1.73, 1.69, 0.89, 1.91, 2.58]
    distances: [382, 389, 344, 320, 262, 207, 375, 292, 374, 343, 241, 334, 266, 322, 514, 358, 453, 361, 388, 234, 264, 330, 439, 307, 315, 196, 173, 248, 282, 255, 294, 282, 286, 372, 356, 192, 409, 549]
- id: "205"
  name: Campanhã - Castelo do Queijo
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Lidador
    headway: 24
    stops: ["stcp:SR6", "stcp:SR5", "stcp:FBC2", "stcp:VLC2", "stcp:PQN2", "stcp:RNH2", "stcp:RBD2", "stcp:VRZL2", "stcp:ARSR1", "stcp:ARS5", "stcp:ENX2", "stcp:ASP4", "stcp:HSJ12", "stcp:IPO5", "stcp:ST2", "stcp:AML3", "stcp:CPU2", "stcp:VNC2", "stcp:MTB2", "stcp:CNG2", "stcp:BRSE2", "stcp:QTL2", "stcp:AV2", "stcp:RSR2", "stcp:SRP2", "stcp:RUL2", "stcp:RAEP3", "stcp:PREC2", "stcp:AZC3", "stcp:LDD9"]
    times: [0.65, 1.71, 1.25, 0.72, 1.54, 1.55, 1.22, 1.37, 0.89, 1.44, 2.37, 1.49, 1.53, 1.36, 0.73, 1.61, 1.61, 1.93, 1.72, 0.87, 0.63, 1.2, 1.27, 1.57, 0.91, 0.81, 0.88, 1.15, 0.79]
    distances: [222, 509, 365, 172, 458, 482, 372, 412, 251, 456, 721, 369, 444, 403, 189, 457, 476, 531, 489, 248, 187, 329, 355, 450, 256, 235, 250, 318, 222]
  - toward: S. Roque
    headway: 24.83
    stops: ["stcp:LDD6", "stcp:PREC1", "stcp:RAEP2", "stcp:RUL1", "stcp:SRP1", "stcp:BRVS", "stcp:RSR1", "stcp:AV1", "stcp:QTL1", "stcp:BRSE1", "stcp:CNG1", "stcp:MTB1", "stcp:VNC1", "stcp:CPU1", "stcp:AML2", "stcp:ST1", "stcp:IPO4", "stcp:HSJ9", "stcp:ASP3", "stcp:ENX1", "stcp:ARS4", "stcp:VRZL1", "stcp:RBD1", "stcp:RNH1", "stcp:PQN1", "stcp:VLC1", "stcp:FBC1", "stcp:SRGB1", "stcp:SR1"]
    times: [1.77, 0.92, 0.78, 0.75, 0.56, 0.71, 1.17, 1.53, 0.85, 0.99, 1.64, 1.8, 1.32, 1.49, 0.64, 1.8, 1.26, 1.06, 1.84, 1.5, 1.34, 1.2, 1.46, 0.9, 0.72, 1.42, 0.77, 0.64]
    distances: [500, 263, 223, 202, 162, 196, 330, 435, 205, 312, 454, 567, 394, 466, 198, 557, 406, 386, 665, 547, 489, 444, 532, 341, 264, 523, 288, 223]
  - toward: Campanhã
    headway: 30
    stops: ["stcp:CQ8", "stcp:PCID3", "stcp:DAFC2", "stcp:DAH2", "stcp:PQC2", "stcp:TVLR2", "stcp:REAL2", "stcp:LDD6", "stcp:PREC1", "stcp:RAEP2", "stcp:RUL1", "stcp:SRP1", "stcp:BRVS", "stcp:RSR1", "stcp:AV1", "stcp:QTL1", "stcp:BRSE1", "stcp:CNG1", "stcp:MTB1", "stcp:VNC1", "stcp:CPU1", "stcp:AML2", "stcp:ST1", "stcp:IPO4", "stcp:HSJ9", "stcp:ASP3", "stcp:ENX1", "stcp:ARS4", "stcp:VRZL1", "stcp:RBD1", "stcp:RNH1", "stcp:PQN1", "stcp:VLC1", "stcp:FBC1", "stcp:SRGB1", "stcp:SR1", "stcp:BRB3", "stcp:PNG1", "stcp:BCP1", "stcp:LGT3", "stcp:BNJ1", "stcp:FRX4", "stcp:EDP2", "stcp:NDA2", "stcp:CMP2"]
    times: [1.95, 0.75, 0.97, 0.8, 1.19, 1.24, 2.28, 1.75, 0.91, 0.77, 0.74, 0.56, 0.7, 1.16, 1.51, 0.84, 0.98, 1.62, 1.78, 1.3, 1.47, 0.63, 1.78, 1.25, 1.06, 1.85, 1.5, 1.34, 1.2, 1.46, 0.9, 0.72, 1.42, 0.77, 0.64, 1.25, 1.56, 1.13, 0.53, 1.3, 1.97, 0.34, 0.96, 1.23]
    distances: [747, 294, 364, 314, 507, 424, 879, 500, 263, 223, 202, 162, 196, 330, 435, 205, 312, 454, 567, 394, 466, 198, 557, 406, 386, 665, 547, 489, 444, 532, 341, 264, 523, 288, 223, 533, 654, 465, 219, 540, 819, 150, 404, 503]
  - toward: Castelo do Queijo
    headway: 30
    stops: ["stcp:CMP2", "stcp:PBSS2", "stcp:CSS3", "stcp:CMP4", "stcp:NDA1", "stcp:EDP1", "stcp:FRX2", "stcp:BNJ2", "stcp:LGT4", "stcp:BCP2", "stcp:PNG2", "stcp:BRB4", "stcp:SR6", "stcp:SR5", "stcp:FBC2", "stcp:VLC2", "stcp:PQN2", "stcp:RNH2", "stcp:RBD2", "stcp:VRZL2", "stcp:ARSR1", "stcp:ARS5", "stcp:ENX2", "stcp:ASP4", "stcp:HSJ12", "stcp:IPO5", "stcp:ST2", "stcp:AML3", "stcp:CPU2", "stcp:VNC2", "stcp:MTB2", "stcp:CNG2", "stcp:BRSE2", "stcp:QTL2", "stcp:AV2", "stcp:RSR2", "stcp:SRP2", "stcp:RUL2", "stcp:RAEP3", "stcp:PREC2", "stcp:AZC3", "stcp:LDD9", "stcp:QTI", "stcp:REAL1", "stcp:TVLR1", "stcp:PQC1", "stcp:DAH1", "stcp:DAFC1", "stcp:PCID4", "stcp:ETRP2", "stcp:CQ8"]
    times: [0.81, 0.5, 0.53, 0.86, 1.36, 0.55, 2.32, 1.71, 0.77, 1.2, 2, 0.81, 0.63, 1.65, 1.21, 0.7, 1.5, 1.5, 1.18, 1.33, 0.86, 1.4, 2.29, 1.45, 1.51, 1.33, 0.72, 1.58, 1.58, 1.9, 1.7, 0.87, 0.63, 1.19, 1.26, 1.56, 0.91, 0.8, 0.87, 1.14, 0.78, 0.96, 1.32, 0.92, 1.04, 0.91, 0.93, 0.74, 0.69, 1.4]
    distances: [288, 171, 183, 295, 456, 189, 799, 573, 261, 403, 671, 251, 222, 509, 365, 172, 458, 482, 372, 412, 251, 456, 721, 369, 444, 403, 189, 457, 476, 531, 489, 248, 187, 329, 355, 450, 256, 235, 250, 318, 222, 386, 527, 368, 419, 359, 366, 298, 272, 551]
  - toward: Castelo do Queijo
    headway: 45
    stops: ["stcp:SR6", "stcp:SR5", "stcp:FBC2", "stcp:VLC2", "stcp:PQN2", "stcp:RNH2", "stcp:RBD2", "stcp:VRZL2", "stcp:ARSR1", "stcp:ARS5", "stcp:ENX2", "stcp:ASP4", "stcp:HSJ12", "stcp:IPO5", "stcp:ST2", "stcp:AML3", "stcp:CPU2", "stcp:VNC2", "stcp:MTB2", "stcp:CNG2", "stcp:BRSE2", "stcp:QTL2", "stcp:AV2", "stcp:RSR2", "stcp:SRP2", "stcp:RUL2", "stcp:RAEP3", "stcp:PREC2", "stcp:AZC3", "stcp:LDD9", "stcp:QTI", "stcp:REAL1", "stcp:TVLR1", "stcp:PQC1", "stcp:DAH1", "stcp:DAFC1", "stcp:PCID4", "stcp:ETRP2", "stcp:CQ8"]
    times: [0.66, 1.73, 1.27, 0.74, 1.56, 1.57, 1.24, 1.39, 0.9, 1.47, 2.4, 1.51, 1.51, 1.34, 0.72, 1.58, 1.58, 1.9, 1.71, 0.87, 0.63, 1.19, 1.26, 1.57, 0.91, 0.8, 0.88, 1.15, 0.78, 0.95, 1.31, 0.92, 1.04, 0.9, 0.92, 0.74, 0.69, 1.4]
    distances: [222, 509, 365, 172, 458, 482, 372, 412, 251, 456, 721, 369, 444, 403, 189, 457, 476, 531, 489, 248, 187, 329, 355, 450, 256, 235, 250, 318, 222, 386, 527, 368, 419, 359, 366, 298, 272, 551]
  - toward: S. Roque
    headway: 51.43
    stops: ["stcp:CQ8", "stcp:PCID3", "stcp:DAFC2", "stcp:DAH2", "stcp:PQC2", "stcp:TVLR2", "stcp:REAL2", "stcp:LDD6", "stcp:PREC1", "stcp:RAEP2", "stcp:RUL1", "stcp:SRP1", "stcp:BRVS", "stcp:RSR1", "stcp:AV1", "stcp:QTL1", "stcp:BRSE1", "stcp:CNG1", "stcp:MTB1", "stcp:VNC1", "stcp:CPU1", "stcp:AML2", "stcp:ST1", "stcp:IPO4", "stcp:HSJ9", "stcp:ASP3", "stcp:ENX1", "stcp:ARS4", "stcp:VRZL1", "stcp:RBD1", "stcp:RNH1", "stcp:PQN1", "stcp:VLC1", "stcp:FBC1", "stcp:SRGB1", "stcp:SR1"]
    times: [1.98, 0.76, 0.98, 0.8, 1.21, 1.25, 2.3, 1.99, 1.04, 0.88, 0.84, 0.64, 0.8, 1.32, 1.72, 0.96, 1.12, 1.85, 1.83, 1.34, 1.5, 0.65, 1.83, 1.28, 1.07, 1.86, 1.52, 1.35, 1.22, 1.47, 0.91, 0.73, 1.44, 0.78, 0.65]
    distances: [747, 294, 364, 314, 507, 424, 879, 500, 263, 223, 202, 162, 196, 330, 435, 205, 312, 454, 567, 394, 466, 198, 557, 406, 386, 665, 547, 489, 444, 532, 341, 264, 523, 288, 223]
  - toward: Lidador
    headway: 144
    stops: ["stcp:MTB2", "stcp:CNG2", "stcp:BRSE2", "stcp:QTL2", "stcp:AV2", "stcp:RSR2", "stcp:SRP2", "stcp:RUL2", "stcp:RAEP3", "stcp:PREC2", "stcp:AZC3", "stcp:LDD9"]
    times: [1.57, 0.8, 0.58, 1.1, 1.15, 1.44, 0.84, 0.74, 0.8, 1.06, 0.72]
    distances: [489, 248, 187, 329, 355, 450, 256, 235, 250, 318, 222]
- id: "206"
  name: Campanhã - Viso
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Campanhã
    headway: 27.69
    stops: ["stcp:VIS4", "stcp:VIS1", "stcp:VIS5", "stcp:JPAZ2", "stcp:RM4", "stcp:PREL2", "stcp:URBP4", "stcp:URBP2", "stcp:PREL5", "stcp:MLAM3", "stcp:CTS3", "stcp:LUG2", "stcp:SOCR", "stcp:CVI5", "stcp:NAT2", "stcp:BVLH3", "stcp:SVP2", "stcp:VFM3", "stcp:ACN1", "stcp:CONS2", "stcp:FG2", "stcp:MPL11", "stcp:RALG", "stcp:DAM", "stcp:MTT2", "stcp:MOR3", "stcp:MRD", "stcp:C24A2", "stcp:BFM2", "stcp:PCC1", "stcp:CMP1"]
    times: [0.86, 0.94, 0.77, 1.06, 1.37, 0.81, 0.93, 0.87, 0.84, 1.03, 0.59, 0.68, 1.03, 0.78, 1.37, 1.53, 2.17, 1.52, 1.44, 1.51, 1.14, 1.77, 2.58, 1.04, 1.5, 2, 2.59, 1.08, 1.42, 1.5]
    distances: [287, 291, 240, 339, 442, 262, 327, 269, 265, 336, 197, 222, 357, 149, 264, 330, 439, 307, 296, 304, 222, 327, 446, 172, 280, 325, 455, 326, 427, 432]
  - toward: Viso
    headway: 27.69
    stops: ["stcp:CMP1", "stcp:PBSS4", "stcp:PCC2", "stcp:BFM4", "stcp:C24A5", "stcp:DJOA4", "stcp:RFZ1", "stcp:MOR2", "stcp:ESCN2", "stcp:SI2", "stcp:AUS", "stcp:MPL7", "stcp:FG1", "stcp:CONS3", "stcp:VFM2", "stcp:SVP1", "stcp:BVLH1", "stcp:NAT1", "stcp:CVI3", "stcp:CTS", "stcp:MLAM", "stcp:PREL4", "stcp:URBP1", "stcp:URBP3", "stcp:PREL1", "stcp:RM3", "stcp:JPAZ1", "stcp:VIS3", "stcp:VIS4"]
    times: [1.18, 0.67, 1.33, 1.09, 1.64, 0.99, 1.21, 1.21, 1.47, 1.08, 1.62, 1.93, 1.94, 2.31, 2.05, 1.07, 2.09, 0.83, 0.96, 0.98, 1.14, 0.86, 1.09, 0.61, 1.19, 1.05, 1.1, 0.47]
    distances: [340, 183, 380, 305, 376, 223, 259, 279, 333, 241, 349, 374, 388, 439, 408, 243, 362, 159, 327, 332, 390, 288, 366, 213, 409, 362, 346, 118]
  - toward: Campanhã
    headway: 72
    stops: ["stcp:BSEE2", "stcp:CTV2", "stcp:QTL2", "stcp:AV2", "stcp:RSR2", "stcp:JAZ2", "stcp:VIS4", "stcp:VIS1", "stcp:VIS5", "stcp:JPAZ2", "stcp:RM4", "stcp:PREL2", "stcp:URBP4", "stcp:URBP2", "stcp:PREL5", "stcp:MLAM3", "stcp:CTS3", "stcp:LUG2", "stcp:SOCR", "stcp:CVI5", "stcp:NAT2", "stcp:BVLH3", "stcp:SVP2", "stcp:VFM3", "stcp:ACN1", "stcp:CONS2", "stcp:FG2", "stcp:MPL11", "stcp:RALG", "stcp:DAM", "stcp:MTT2", "stcp:MOR3", "stcp:MRD", "stcp:C24A2", "stcp:BFM2", "stcp:PCC1", "stcp:CMP1"]
    times: [0.72, 0.92, 1.18, 1.24, 1.15, 1.69, 0.88, 0.95, 0.79, 1.08, 1.39, 0.83, 0.95, 0.89, 0.85, 1.05, 0.6, 0.7, 1.05, 0.76, 1.34, 1.49, 2.12, 1.49, 1.4, 1.48, 1.12, 1.78, 2.59, 1.04, 1.5, 2.01, 2.59, 1.06, 1.38, 1.46]
    distances: [226, 265, 329, 354, 332, 499, 287, 291, 240, 339, 442, 262, 327, 269, 265, 336, 197, 222, 357, 149, 264, 330, 439, 307, 296, 304, 222, 327, 446, 172, 280, 325, 455, 326, 427, 432]
  - toward: Santo Eugénio
    headway: 80
    stops: ["stcp:CMP1", "stcp:PBSS4", "stcp:PCC2", "stcp:BFM4", "stcp:C24A5", "stcp:DJOA4", "stcp:RFZ1", "stcp:MOR2", "stcp:ESCN2", "stcp:SI2", "stcp:AUS", "stcp:MPL7", "stcp:FG1", "stcp:CONS3", "stcp:VFM2", "stcp:SVP1", "stcp:BVLH1", "stcp:NAT1", "stcp:CVI3", "stcp:CTS", "stcp:MLAM", "stcp:PREL4", "stcp:URBP1", "stcp:URBP3", "stcp:PREL1", "stcp:RM3", "stcp:JPAZ1", "stcp:VIS3", "stcp:VIS4", "stcp:VIS1", "stcp:JAZ1", "stcp:BRVS", "stcp:RSR1", "stcp:AV1", "stcp:QTL1", "stcp:CTV1", "stcp:BSEE1"]
    times: [1.13, 0.65, 1.28, 1.05, 1.58, 0.95, 1.17, 1.17, 1.42, 1.04, 1.56, 1.84, 1.85, 2.21, 1.95, 1.02, 2, 0.79, 0.96, 0.98, 1.14, 0.86, 1.09, 0.61, 1.19, 1.05, 1.1, 0.47, 0.79, 0.95, 0.74, 0.58, 0.95, 1.23, 0.95, 0.58]
    distances: [340, 183, 380, 305, 376, 223, 259, 279, 333, 241, 349, 374, 388, 439, 408, 243, 362, 159, 327, 332, 390, 288, 366, 213, 409, 362, 346, 118, 287, 320, 270, 196, 330, 435, 327, 185]
- id: "207"
  name: Campanhã - Mercado da Foz
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Foz (Mercado)
    headway: 12.86
    stops: ["stcp:CMP1", "stcp:PBSS2", "stcp:CSS3", "stcp:HER2", "stcp:PRDR1", "stcp:SLZ3", "stcp:DQL1", "stcp:ALXH3", "stcp:BTLH1", "stcp:PRDJ", "stcp:PRFL", "stcp:GGF", "stcp:CMO", "stcp:HSA5", "stcp:PAL2", "stcp:PRG4", "stcp:JM1", "stcp:GGT1", "stcp:PLNT1", "stcp:FCUP1", "stcp:JB1", "stcp:LRD1", "stcp:ALX1", "stcp:STC1", "stcp:FLU4", "stcp:PGM1", "stcp:PJUV1", "stcp:PT3", "stcp:CMPT1", "stcp:INSA1", "stcp:BPTL1", "stcp:DJ32", "stcp:SRVM5", "stcp:JBR1", "stcp:PVC1", "stcp:PRI1", "stcp:MFZ1"]
    times: [1.82, 0.91, 2.05, 1.83, 1.77, 1.14, 1.45, 1.02, 2.38, 1.77, 1.29, 1.39, 3.13, 1.89, 2.58, 1.45, 0.93, 1.68, 1.17, 1.05, 1.73, 1.06, 1.07, 1.29, 1.46, 0.9, 1.07, 1.07, 0.85, 1.11, 1.21, 0.82, 1.57, 1.24, 1.14, 0.79]
    distances: [350, 171, 382, 331, 329, 233, 250, 198, 439, 321, 225, 216, 573, 335, 454, 357, 210, 400, 267, 256, 406, 291, 309, 365, 414, 260, 306, 310, 248, 296, 344, 228, 444, 349, 326, 214]
  - toward: Campanhã
    headway: 13.85
    stops: ["stcp:MFZ2", "stcp:PRI4", "stcp:PVC2", "stcp:JBR2", "stcp:AALB", "stcp:DJ31", "stcp:BPTL2", "stcp:INSA2", "stcp:CMPT2", "stcp:PT2", "stcp:PJUV2", "stcp:PGM2", "stcp:FLU1", "stcp:STC2", "stcp:ALX2", "stcp:LRD2", "stcp:JB2", "stcp:FCUP2", "stcp:PLNT2", "stcp:GGT2", "stcp:JM2", "stcp:PRG6", "stcp:PAL4", "stcp:HSA", "stcp:CORD7", "stcp:PRFL1", "stcp:AAL1", "stcp:AL3", "stcp:LPDZ", "stcp:BTLH6", "stcp:SLZ1", "stcp:DT2", "stcp:PRDR2", "stcp:HER1", "stcp:CSS2", "stcp:PBSS1", "stcp:CMP1"]
    times: [1.21, 1.44, 1.03, 0.75, 0.73, 1.56, 0.95, 0.96, 1.55, 0.93, 0.59, 2.11, 0.99, 0.78, 1.22, 1.43, 1.03, 1.36, 1.11, 1.36, 1.2, 2.49, 2.1, 2.37, 2.01, 1.56, 1.12, 2.58, 2.78, 0.78, 1.5, 0.82, 1.73, 1.19, 1.18, 1.33]
    distances: [338, 386, 278, 206, 195, 434, 256, 260, 425, 244, 170, 585, 261, 193, 358, 343, 241, 334, 266, 322, 289, 587, 470, 532, 458, 354, 201, 767, 607, 186, 312, 183, 375, 252, 237, 305]
- id: "208"
  name: Aliados - Aldoar
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Trindade
    headway: 24.83
    stops: ["stcp:ALD2", "stcp:PFMA2", "stcp:IGAL1", "stcp:PDVD3", "stcp:LDSM1", "stcp:CSA3", "stcp:HMGL2", "stcp:LDD6", "stcp:LDDM", "stcp:REV2", "stcp:BFTM2", "stcp:ANTG2", "stcp:CSR2", "stcp:BRCP2", "stcp:BRRM2", "stcp:CRM2", "stcp:IRM2", "stcp:SJB2", "stcp:SJBC2", "stcp:ABSS2", "stcp:RBSS2", "stcp:SDP2", "stcp:MRS2", "stcp:CMS4", "stcp:BCM5", "stcp:BS2", "stcp:PRG2", "stcp:PAL4", "stcp:HSA", "stcp:CORD7", "stcp:PRFL1", "stcp:1AL2", "stcp:TRD6"]
    times: [0.96, 0.66, 1.43, 1.57, 1.05, 1.75, 0.56, 1.05, 0.66, 1.11, 0.91, 0.73, 0.8, 1.01, 1.39, 1.01, 1.18, 0.81, 1.43, 1.33, 1.48, 2.34, 2.23, 1.34, 2.59, 0.93, 2.36, 1.82, 2.05, 1.75, 1.62, 1.75]
    distances: [286, 215, 407, 446, 292, 493, 178, 294, 190, 313, 283, 210, 225, 281, 422, 287, 344, 223, 410, 375, 151, 436, 413, 282, 658, 352, 605, 470, 532, 458, 424, 410]
  - toward: Aldoar
    headway: 25.71
    stops: ["stcp:TRD6", "stcp:PRFL", "stcp:GGF", "stcp:CMO", "stcp:HSA5", "stcp:PAL3", "stcp:PRG1", "stcp:BS1", "stcp:BCM3", "stcp:GRC1", "stcp:CSBV", "stcp:SDP1", "stcp:ABSS1", "stcp:SJBC1", "stcp:SJB1", "stcp:IRM1", "stcp:CRM1", "stcp:BRRM1", "stcp:BRCP1", "stcp:CSR1", "stcp:ANTG1", "stcp:BFTM1", "stcp:REV1", "stcp:LDDM1", "stcp:CSA3", "stcp:LDSM2", "stcp:MF1", "stcp:VLN1", "stcp:ALCF1", "stcp:ALD1"]
    times: [2.81, 1.33, 1.44, 3.23, 2.01, 2.59, 2.07, 1.91, 1.96, 2.82, 1.93, 2.4, 1.35, 0.8, 1.09, 0.87, 1.43, 0.9, 0.87, 0.6, 0.8, 1.14, 1, 1.72, 1.33, 1.16, 0.8, 0.93, 1.11]
    distances: [496, 225, 216, 573, 360, 448, 358, 418, 397, 644, 455, 570, 407, 236, 340, 261, 423, 277, 259, 182, 287, 306, 301, 519, 403, 348, 235, 273, 336]
- id: "209"
  name: Pasteleira - Prelada
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Prelada (via C. Alegre)
    headway: 40
    stops: ["stcp:PAST1", "stcp:FLUN3", "stcp:PLM2", "stcp:ALX1", "stcp:MARB", "stcp:LPC", "stcp:TEC", "stcp:FCA", "stcp:PLNT2", "stcp:GGT2", "stcp:JM2", "stcp:PRG1", "stcp:BS1", "stcp:BCM2", "stcp:GRC1", "stcp:CVI4", "stcp:HPRL3", "stcp:CTS1", "stcp:MLAM1", "stcp:CPR1", "stcp:PREL2"]
    times: [1.39, 1.37, 1, 1.12, 0.49, 0.92, 2.1, 1.09, 0.93, 1.12, 1.69, 3.48, 4.36, 1.15, 1.19, 1.81, 0.85, 1.1, 1.06, 2.41]
    distances: [400, 398, 288, 333, 136, 265, 615, 323, 266, 322, 514, 358, 453, 361, 388, 569, 264, 371, 345, 781]
  - toward: Pasteleira (via C. Alegre)
    headway: 40
    stops: ["stcp:PREL2", "stcp:CPR2", "stcp:MLAM2", "stcp:CTS2", "stcp:HPRL4", "stcp:CVI6", "stcp:CSBV1", "stcp:MRS2", "stcp:CMS2", "stcp:BCM5", "stcp:BVCM3", "stcp:1BS2", "stcp:PRG4", "stcp:JM1", "stcp:GGT1", "stcp:PLNT1", "stcp:FCUP1", "stcp:JB1", "stcp:LRD1", "stcp:ASZE1", "stcp:PAST1"]
    times: [1.45, 1.62, 1.38, 1.03, 2.27, 1.47, 1.6, 1.47, 1.53, 1.6, 1.25, 2.18, 1.41, 0.89, 1.63, 1.13, 1.02, 1.66, 2.24, 1.35]
    distances: [379, 408, 364, 272, 577, 369, 429, 378, 315, 307, 418, 436, 357, 210, 400, 267, 256, 406, 548, 317]
- id: "300"
  name: Circular Aliados - Hospital de S. João
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Circular Aliados - Hosp. S. João
    headway: 18.46
    stops: ["stcp:HSJ6", "stcp:ESED2", "stcp:FEUP2", "stcp:PDLF1", "stcp:FOUT1", "stcp:IARS1", "stcp:DESS1", "stcp:BRRS2", "stcp:CF4", "stcp:ANT2", "stcp:MAV2", "stcp:SCRP6", "stcp:ESR2", "stcp:BL2", "stcp:NAVE2", "stcp:C24A3", "stcp:PRDR3", "stcp:SLZ3", "stcp:DQL1", "stcp:ALXH3", "stcp:BTLH1", "stcp:PRDJ", "stcp:PRFL", "stcp:GGF1", "stcp:CMO", "stcp:1DBR1", "stcp:1MGB1", "stcp:MATR1", "stcp:TRH1", "stcp:CVA2", "stcp:CMIC1", "stcp:CZV1", "stcp:QTAM1", "stcp:CVI1", "stcp:HPRL1", "stcp:CI21", "stcp:PPR1", "stcp:LARZ", "stcp:STLZ1", "stcp:BRA4", "stcp:MIS3", "stcp:TLHR2", "stcp:AVTE1", "stcp:ISEP1", "stcp:IB3", "stcp:ST3", "stcp:IPO4", "stcp:HSJ6"]
    times: [1.36, 0.98, 1.59, 1.83, 0.66, 1.26, 1.41, 1.05, 2.28, 1.11, 1.82, 1.83, 1.47, 2.12, 2.09, 1.86, 2.33, 1.36, 1.75, 1.24, 2.85, 1.04, 0.69, 0.73, 1.24, 0.84, 0.73, 0.76, 1.03, 0.85, 1.42, 0.56, 1.56, 3.62, 4.41, 3.41, 0.99, 0.57, 1.14, 0.66, 1.63, 0.97, 1.02, 1.06, 0.69, 1.57, 0.97]
    distances: [371, 272, 455, 504, 191, 347, 392, 293, 628, 232, 362, 353, 351, 352, 407, 292, 340, 235, 250, 198, 438, 321, 211, 230, 392, 239, 243, 226, 320, 245, 431, 170, 469, 316, 390, 297, 326, 208, 386, 217, 542, 324, 331, 358, 226, 517, 344]
- id: "301"
  name: Circular Praça - Hospital S. João
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Circular Sá da Bandeira - Hosp. S. João
    headway: 20
    stops: ["stcp:HSJ12", "stcp:IPO5", "stcp:ST4", "stcp:IB2", "stcp:ISEP2", "stcp:AVTE2", "stcp:TLHR3", "stcp:MIS4", "stcp:BRA5", "stcp:STLZ2", "stcp:PPR2", "stcp:CI22", "stcp:HPRL2", "stcp:CVI2", "stcp:QTAM2", "stcp:CZV2", "stcp:CMIC2", "stcp:ICDF1", "stcp:CDF2", "stcp:TRH3", "stcp:MATR2", "stcp:MGB2", "stcp:HSA", "stcp:CORD7", "stcp:PRFL1", "stcp:AAL1", "stcp:AL3", "stcp:LPDZ", "stcp:BTLH6", "stcp:SLZ1", "stcp:PDR4", "stcp:C24A1", "stcp:BL4", "stcp:ESR1", "stcp:SCRP5", "stcp:MAV1", "stcp:ANT1", "stcp:RC1", "stcp:BRRS1", "stcp:DESS2", "stcp:IARS2", "stcp:FOUT2", "stcp:PDLF2", "stcp:FEUP1", "stcp:ESED1", "stcp:HSJ12"]
    times: [1.15, 1.02, 0.72, 0.97, 0.79, 0.79, 1.1, 0.43, 1.26, 1.06, 3.29, 2, 3.49, 2.23, 0.84, 2.14, 1.59, 1.94, 1.54, 2.04, 0.7, 2.68, 2.65, 1.81, 1.43, 1.01, 2.32, 2.47, 0.69, 0.73, 1.63, 4.83, 2.51, 2.26, 2.26, 1.81, 1.68, 1.43, 1.14, 0.84, 1.04, 1.11, 1.75, 0.62, 1.6]
    distances: [444, 390, 267, 368, 311, 296, 416, 162, 479, 402, 357, 221, 379, 448, 162, 428, 321, 376, 305, 415, 128, 538, 532, 451, 356, 201, 773, 607, 186, 169, 394, 737, 403, 343, 282, 279, 516, 442, 348, 260, 321, 345, 548, 192, 462]
- id: "302"
  name: Circular Aliados - Damião de Gois
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Circular Aliados - Damião de Góis
    headway: 15.65
    stops: ["stcp:C24A3", "stcp:PDR3", "stcp:COLS", "stcp:PRDJ", "stcp:PRFL", "stcp:GGF", "stcp:CMO", "stcp:HSA5", "stcp:PAL3", "stcp:PRG1", "stcp:BS1", "stcp:BVCT1", "stcp:CZV3", "stcp:RA1", "stcp:MRR1", "stcp:MTCV", "stcp:CTP", "stcp:AQL2", "stcp:FG2", "stcp:MPL11", "stcp:RALG", "stcp:SI1", "stcp:ESCN1", "stcp:MOR1", "stcp:STP1", "stcp:MRD", "stcp:C24A3"]
    times: [2.86, 2.31, 3.19, 1.54, 1.13, 1.2, 2.72, 1.71, 2.18, 1.75, 1.13, 1.41, 1.45, 1.27, 1.94, 0.78, 1.36, 0.96, 1.13, 1.49, 1.51, 1.42, 0.92, 1.56, 1.56, 1.71]
    distances: [372, 290, 387, 322, 225, 216, 573, 360, 448, 358, 226, 295, 294, 265, 388, 167, 279, 195, 222, 327, 295, 293, 185, 330, 327, 352]
- id: "303"
  name: Circular Praça da Liberdade - Constituição
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Circular Praça - Constituição
    headway: 15.32
    stops: ["stcp:C24A4", "stcp:DJOA4", "stcp:RFZ1", "stcp:MOR2", "stcp:ESCN2", "stcp:SI2", "stcp:AUS", "stcp:MPL7", "stcp:FG1", "stcp:AQL1", "stcp:PISC", "stcp:BSB", "stcp:BCG", "stcp:SP", "stcp:RA2", "stcp:CZV4", "stcp:BCM1", "stcp:BVCM3", "stcp:BS2", "stcp:PRG2", "stcp:PAL4", "stcp:HSA", "stcp:CORD7", "stcp:PRFL1", "stcp:AAL1", "stcp:AL3", "stcp:LPDZ", "stcp:BTLH6", "stcp:SLZ1", "stcp:PDR4", "stcp:C24A4"]
    times: [2.38, 0.78, 0.95, 0.96, 1.17, 0.85, 1.29, 2.03, 1.18, 1.29, 1.23, 1.02, 1.67, 1.5, 1.34, 2.96, 1.13, 2.13, 1.14, 2.89, 2.23, 2.51, 2.13, 1.66, 1.19, 2.42, 2.6, 0.73, 0.77, 1.8]
    distances: [680, 223, 259, 279, 333, 241, 349, 374, 226, 241, 225, 195, 299, 280, 256, 539, 231, 351, 352, 605, 470, 532, 458, 354, 200, 767, 607, 186, 167, 417]
- id: "304"
  name: Aliados - Sta. Luzia
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Aliados
    headway: 20
    stops: ["stcp:STLN1", "stcp:ASP2", "stcp:STLZ1", "stcp:BRA4", "stcp:CPSF2", "stcp:BRRG2", "stcp:CAM3", "stcp:CI32", "stcp:ADA3", "stcp:CSP2", "stcp:VFM6", "stcp:CNTT2", "stcp:HSM4", "stcp:LAPA2", "stcp:PRR5", "stcp:TRD5", "stcp:AAL1", "stcp:AAL2"]
    times: [1.1, 1.43, 1.31, 1.12, 0.76, 0.98, 0.73, 1.15, 1, 0.95, 1.05, 2.06, 1.64, 1.19, 2.34, 1.79, 2.12]
    distances: [317, 418, 386, 332, 220, 271, 215, 330, 285, 265, 230, 447, 364, 254, 514, 391, 454]
  - toward: Sta. Luzia (Norte)
    headway: 20
    stops: ["stcp:AAL2", "stcp:TRD1", "stcp:GCRT1", "stcp:PRR3", "stcp:LAPA1", "stcp:HSM3", "stcp:CONS3", "stcp:VFM7", "stcp:CSP1", "stcp:ADA4", "stcp:CI31", "stcp:CAM1", "stcp:BRRG1", "stcp:CPSF1", "stcp:BRA1", "stcp:STLZ5", "stcp:STLN1"]
    times: [1.67, 1.36, 1.5, 1.03, 2.01, 1.59, 1.51, 1.16, 0.91, 1.4, 0.7, 0.82, 1.17, 0.94, 1.28, 1.06]
    distances: [351, 296, 317, 227, 435, 346, 316, 298, 229, 351, 180, 216, 293, 251, 334, 273]
- id: "305"
  name: Cordoaria - Hospital de S. João
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Cordoaria
    headway: 11.61
    stops: ["stcp:HSJ8", "stcp:ASP3", "stcp:ENX1", "stcp:ARS8", "stcp:RGSM2", "stcp:STJ4", "stcp:BRCC2", "stcp:RCON", "stcp:ANT2", "stcp:MAV2", "stcp:SCRP6", "stcp:ESR2", "stcp:BL2", "stcp:NAVE2", "stcp:C24A3", "stcp:DJOA4", "stcp:BLM", "stcp:MCBL3", "stcp:PRDJ1", "stcp:PRFL", "stcp:GGF1", "stcp:CMO", "stcp:CORD4"]
    times: [1.12, 1.83, 1.47, 1.82, 1.83, 1.21, 1.16, 2.46, 0.98, 1.6, 1.61, 1.3, 1.88, 1.84, 1.75, 1.76, 1.83, 0.91, 2.74, 1.28, 1.34, 2.75]
    distances: [406, 665, 525, 422, 407, 265, 183, 623, 232, 362, 353, 351, 352, 407, 302, 282, 300, 148, 440, 211, 230, 442]
  - toward: Hosp. S. João
    headway: 12
    stops: ["stcp:CORD4", "stcp:PRFL1", "stcp:1AL6", "stcp:SCAT1", "stcp:PDR", "stcp:C24A1", "stcp:BL4", "stcp:ESR1", "stcp:SCRP5", "stcp:MAV1", "stcp:ANT1", "stcp:RC1", "stcp:BRCC1", "stcp:STJ1", "stcp:RGSM1", "stcp:ROTA2", "stcp:ARS5", "stcp:ENX2", "stcp:ASP4", "stcp:HSJ10", "stcp:IPO4", "stcp:HSJ8"]
    times: [2.66, 2.23, 1.95, 1.41, 2.61, 3.15, 1.64, 1.48, 1.48, 1.17, 2.19, 1.13, 0.84, 1.89, 1.1, 1.44, 1.74, 2.85, 1.2, 2.02, 1.56]
    distances: [476, 418, 373, 258, 467, 738, 404, 343, 282, 279, 516, 272, 204, 441, 260, 320, 464, 721, 294, 509, 385]
- id: "400"
  name: Aliados - Parque Nascente
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Parque Nascente
    headway: 15.32
    stops: ["stcp:TRD6", "stcp:AL3", "stcp:LPDZ", "stcp:BTLH6", "stcp:SLZ1", "stcp:DT2", "stcp:PRDR2", "stcp:HER1", "stcp:CSS2", "stcp:CMP4", "stcp:NDA1", "stcp:EDP1", "stcp:FRX3", "stcp:RSH", "stcp:SP3", "stcp:MERL", "stcp:VML", "stcp:LGT1", "stcp:AZV3", "stcp:BLGT1", "stcp:PQO1", "stcp:LGTN1", "stcp:CPTO1", "stcp:PREG1", "stcp:ESCL", "stcp:SR1", "stcp:TPT2", "stcp:EQ6", "stcp:VLC2", "stcp:PQN2", "stcp:PQN3"]
    times: [1.47, 1.97, 2.1, 0.6, 1.65, 0.91, 1.91, 1.31, 0.76, 0.91, 1.44, 0.57, 1, 1.48, 0.88, 0.65, 1.22, 0.77, 0.96, 1.11, 1.28, 2.42, 1.02, 1.06, 1.48, 2.08, 0.97, 1.87, 0.94, 0.98]
    distances: [441, 767, 609, 186, 312, 183, 375, 252, 170, 295, 456, 186, 239, 367, 227, 155, 301, 196, 226, 273, 309, 563, 248, 252, 339, 478, 231, 433, 173, 219]
  - toward: Trindade
    headway: 15.32
    stops: ["stcp:PQN3", "stcp:PQN1", "stcp:VLC1", "stcp:EQ5", "stcp:TPT3", "stcp:SR4", "stcp:SRGB3", "stcp:ESCL2", "stcp:PREG", "stcp:CPTO2", "stcp:LGTN2", "stcp:PQO2", "stcp:BLGT2", "stcp:AZV2", "stcp:LGT2", "stcp:RAZ", "stcp:BNJ1", "stcp:FRX4", "stcp:EDP2", "stcp:NDA2", "stcp:CMP1", "stcp:PBSS2", "stcp:CSS3", "stcp:HER2", "stcp:PRDR1", "stcp:SLZ3", "stcp:DQL1", "stcp:ALXH3", "stcp:BTLH1", "stcp:PRDJ", "stcp:TRD6"]
    times: [1.95, 0.95, 2.1, 1.35, 0.9, 1.09, 1.02, 1.38, 0.7, 1.99, 1.13, 0.87, 0.85, 0.48, 0.77, 0.65, 2.21, 0.47, 1.35, 2.22, 1.58, 0.79, 1.77, 1.59, 1.54, 0.87, 1.14, 0.81, 1.85, 3.25]
    distances: [543, 264, 581, 379, 251, 292, 273, 398, 182, 549, 313, 253, 244, 190, 289, 232, 819, 150, 404, 647, 350, 171, 382, 331, 329, 234, 250, 198, 440, 767]
- id: "401"
  name: Bolhão - S. Roque
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Bolhão (Firmeza)
    headway: 15.65
    stops: ["stcp:SR3", "stcp:RCP1", "stcp:VNFZ1", "stcp:PSG1", "stcp:CPTO1", "stcp:PREG1", "stcp:ESCL", "stcp:ILH2", "stcp:CRT", "stcp:CHOL2", "stcp:CRJ2", "stcp:EDRG2", "stcp:AANT2", "stcp:IANT4", "stcp:MAV2", "stcp:SCRP6", "stcp:ESR2", "stcp:BL2", "stcp:NAVE2", "stcp:C24A3", "stcp:DJOA4", "stcp:BLM", "stcp:BLFZ1"]
    times: [1.7, 0.95, 1.29, 0.69, 0.76, 0.79, 0.98, 0.91, 0.82, 0.99, 2.4, 2.23, 0.95, 0.84, 1.33, 1.33, 1.07, 1.54, 1.52, 1.3, 1.3, 1.61]
    distances: [566, 298, 410, 258, 248, 252, 303, 286, 246, 318, 522, 465, 254, 234, 362, 353, 351, 352, 407, 302, 282, 360]
  - toward: S. Roque
    headway: 16
    stops: ["stcp:BLRB4", "stcp:MCBL3", "stcp:SCAT1", "stcp:PDR", "stcp:C24A1", "stcp:BL4", "stcp:ESR1", "stcp:SCRP5", "stcp:MAV1", "stcp:IANT3", "stcp:AANT1", "stcp:EDRG1", "stcp:CRJ1", "stcp:FSTO1", "stcp:FALC", "stcp:CRT2", "stcp:PREG", "stcp:CPTO", "stcp:PSG", "stcp:VNFZ2", "stcp:RCP2", "stcp:SR3"]
    times: [0.98, 0.96, 1.11, 2.09, 2.74, 1.44, 1.28, 1.28, 0.58, 1, 1.39, 1.7, 1.19, 0.8, 0.92, 1.88, 0.8, 0.88, 1.4, 1.4, 1.17]
    distances: [225, 242, 258, 467, 738, 404, 343, 282, 174, 262, 378, 450, 299, 201, 226, 487, 193, 245, 341, 348, 293]
- id: "402"
  name: Boavista - S. Roque
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Boavista (Bom Sucesso)
    headway: 14.12
    stops: ["stcp:SRGB1", "stcp:SRC2", "stcp:CNTM2", "stcp:STCT", "stcp:TPR", "stcp:FTC2", "stcp:BFB", "stcp:RCON", "stcp:ANT2", "stcp:MAV2", "stcp:SCR1", "stcp:TXP1", "stcp:MPL7", "stcp:FG1", "stcp:AQL1", "stcp:PISC", "stcp:BSB", "stcp:BCG", "stcp:SP", "stcp:RA2", "stcp:CZV4", "stcp:BCM1", "stcp:BS6"]
    times: [1.65, 1.71, 1.42, 0.55, 1.03, 1.07, 1.58, 2.19, 0.75, 1.49, 1.46, 1.32, 1.81, 1.05, 1.15, 1.1, 0.9, 1.49, 1.33, 1.19, 2.63, 3.07]
    distances: [430, 439, 378, 147, 261, 275, 328, 623, 232, 428, 415, 375, 374, 226, 241, 225, 195, 299, 280, 256, 539, 612]
  - toward: S. Roque
    headway: 15
    stops: ["stcp:BS6", "stcp:BVCT1", "stcp:CZV3", "stcp:RA1", "stcp:MRR1", "stcp:MTCV", "stcp:CTP", "stcp:AQL2", "stcp:FG2", "stcp:MPL11", "stcp:RALG", "stcp:CAZ", "stcp:SCR4", "stcp:MAV1", "stcp:ANT1", "stcp:FMAG", "stcp:FTC1", "stcp:BCNT", "stcp:CNTM", "stcp:CRT1", "stcp:BMAF1", "stcp:SRC1", "stcp:NVT", "stcp:SRGB1"]
    times: [1.61, 1.27, 1.31, 1.13, 1.75, 0.69, 1.23, 0.87, 1.01, 1.37, 2.18, 1.73, 1.56, 1.25, 1.66, 1.11, 1.46, 0.38, 2.57, 1.69, 0.95, 1.4, 0.73]
    distances: [381, 295, 294, 265, 388, 167, 279, 195, 222, 327, 477, 377, 356, 290, 488, 313, 424, 110, 763, 471, 283, 419, 225]
- id: "403"
  name: Boavista (Casa Música) - Campanhã
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Casa da Música (Metro)
    headway: 36
    stops: ["stcp:CMP1", "stcp:PBSS2", "stcp:CSS3", "stcp:CMP4", "stcp:NDA1", "stcp:EDP1", "stcp:ARNH1", "stcp:JAE1", "stcp:VRD1", "stcp:FRNS1", "stcp:PTDM1", "stcp:ALM1", "stcp:GND1", "stcp:ELVG2", "stcp:RBR2", "stcp:RBRI1", "stcp:MRG1", "stcp:ALFG1", "stcp:MON1", "stcp:MCE1", "stcp:SMAI1", "stcp:DPV3", "stcp:CALE", "stcp:1BS3", "stcp:BS1", "stcp:BCM2", "stcp:CMS6"]
    times: [1.1, 0.57, 0.58, 0.95, 1.51, 0.99, 0.98, 1.63, 1.26, 1.25, 0.98, 1.88, 1.32, 1.01, 0.79, 0.45, 1.22, 1.41, 1.57, 1.41, 1.58, 1.28, 0.96, 1.84, 2.29, 1.34]
    distances: [350, 171, 184, 295, 456, 328, 306, 508, 389, 415, 303, 592, 426, 312, 259, 150, 394, 459, 503, 286, 313, 243, 203, 347, 453, 259]
  - toward: Campanhã
    headway: 36
    stops: ["stcp:CMS2", "stcp:BCM5", "stcp:BVCM3", "stcp:JM2", "stcp:DPV4", "stcp:SMAI2", "stcp:MCE2", "stcp:MON2", "stcp:ALFG2", "stcp:MRG2", "stcp:RBRI2", "stcp:RBR1", "stcp:ELVG1", "stcp:GND2", "stcp:ALM2", "stcp:PTDM2", "stcp:FRNS2", "stcp:VRD2", "stcp:JAE2", "stcp:ARNH2", "stcp:EDP2", "stcp:NDA2", "stcp:CMP1"]
    times: [1.29, 1.35, 2.39, 1.22, 1.38, 1.07, 1.72, 1.07, 1.29, 0.77, 0.76, 1, 1.33, 1.81, 0.87, 1.43, 1.45, 1.53, 1.16, 1.36, 0.9, 1.5]
    distances: [303, 307, 599, 318, 338, 263, 548, 331, 405, 237, 250, 300, 409, 557, 265, 430, 448, 463, 356, 433, 404, 636]
- id: "404"
  name: Campanhã (Tic) - Hosp. S. João
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Campanhã
    headway: 18.95
    stops: ["stcp:HSJ5", "stcp:ESED2", "stcp:FEUP2", "stcp:FEP1", "stcp:MLAR2", "stcp:OUTE4", "stcp:SAL4", "stcp:VDAM", "stcp:CCBR", "stcp:SVT2", "stcp:DC1", "stcp:DC4", "stcp:IANT3", "stcp:AANT1", "stcp:EDRG1", "stcp:NOB2", "stcp:TIC2", "stcp:TIC3"]
    times: [1.48, 0.99, 1.59, 1.01, 0.89, 0.94, 1.02, 1.07, 1.31, 1.07, 0.55, 1.41, 2.9, 4.1, 3.64, 2.32, 0.94]
    distances: [410, 272, 420, 278, 239, 242, 221, 225, 270, 225, 123, 301, 262, 379, 757, 488, 192]
  - toward: Hospital S. João
    headway: 18.95
    stops: ["stcp:TIC3", "stcp:NOB1", "stcp:EDRG2", "stcp:AANT2", "stcp:IANT4", "stcp:DC2", "stcp:SVT1", "stcp:VDAM1", "stcp:SAL3", "stcp:OUTE3", "stcp:MLAR1", "stcp:FEP2", "stcp:FEUP1", "stcp:ESED1", "stcp:HSJ10", "stcp:HSJ5"]
    times: [3.43, 4.52, 4.5, 2.5, 2.35, 0.82, 2.43, 1.4, 0.36, 0.67, 0.86, 0.85, 0.44, 0.95, 1.29]
    distances: [619, 808, 465, 254, 372, 122, 394, 218, 170, 286, 371, 356, 192, 414, 550]
- id: "500"
  name: Praça Liberdade - Matosinhos (Mercado)
  mode: bus
  color: "#fcd116"
  routes:
  - toward: Matosinhos (Mercado)
    headway: 14.12
    stops: ["stcp:1SBNT", "stcp:MS2", "stcp:RBRI1", "stcp:MRG1", "stcp:ALFG1", "stcp:MON1", "stcp:MCE1", "stcp:BIC1", "stcp:PARR2", "stcp:ENCO1", "stcp:OURO1", "stcp:CRVH2", "stcp:FLU2", "stcp:DL2", "stcp:CNT2", "stcp:IFOZ1", "stcp:PASS3", "stcp:SRLZ1", "stcp:PING1", "stcp:PLUZ1", "stcp:PGON1", "stcp:CRTO1", "stcp:MLH1", "stcp:HMLM3", "stcp:TIM1", "stcp:CQ5", "stcp:PCID3", "stcp:PCID1", "stcp:SAR1", "stcp:AVM1", "stcp:MTSP1", "stcp:GODH5", "stcp:LOTA1", "stcp:SP1", "stcp:MATM6"]
    times: [2.66, 1.81, 0.54, 1.45, 1.66, 1.84, 1.25, 0.93, 0.8, 0.85, 0.71, 0.8, 1.64, 1.15, 1.02, 0.66, 1.29, 0.7, 0.98, 0.91, 0.84, 1.04, 1.58, 0.92, 1.09, 2.03, 0.52, 1.03, 0.81, 0.93, 1.03, 0.97, 1.06, 1.13]
    distances: [303, 519, 150, 394, 459, 503, 435, 330, 281, 291, 254, 286, 617, 433, 397, 239, 377, 197, 274, 263, 238, 306, 449, 258, 314, 543, 140, 266, 217, 260, 289, 229, 261, 304]
  - toward: S. Bento
    headway: 14.69
    stops: ["stcp:MATM2", "stcp:SP2", "stcp:LOTA2", "stcp:GODH6", "stcp:MTSP2", "stcp:SAR2", "stcp:PCID2", "stcp:ETRP2", "stcp:CQ8", "stcp:TIM2", "stcp:HMLM2", "stcp:MLH2", "stcp:CRTO2", "stcp:PGON2", "stcp:PING3", "stcp:PORI4", "stcp:PASS4", "stcp:IFOZ2", "stcp:CNT1", "stcp:DL1", "stcp:FLU3", "stcp:CRVH1", "stcp:OURO2", "stcp:ENCO2", "stcp:PARR1", "stcp:BIC2", "stcp:MCE2", "stcp:MON2", "stcp:ALFG2", "stcp:MRG2", "stcp:RBRI2", "stcp:MFB2", "stcp:MS1", "stcp:SBNT3", "stcp:1SBNT"]
    times: [1.79, 0.98, 0.57, 0.91, 0.83, 1.34, 0.67, 1.71, 1.32, 1.18, 1.22, 1.01, 0.87, 1.22, 1.89, 0.88, 0.49, 1.25, 1.15, 1.47, 0.76, 0.53, 0.59, 1.15, 0.79, 1.12, 2.91, 1.8, 2.18, 1.27, 1.34, 1.49, 1.06, 0.54]
    distances: [560, 351, 184, 298, 277, 434, 215, 551, 362, 337, 342, 294, 248, 343, 539, 257, 189, 467, 423, 550, 291, 200, 229, 439, 319, 420, 548, 331, 405, 237, 243, 283, 191, 77]
- id: "501"
  name: Aliados - Matosinhos (Praia)
  mode: bus
  color: "#fcd116"
  routes:
  - toward: Trindade
    headway: 25.71
    stops: ["stcp:MTSP2", "stcp:SAR2", "stcp:DJ1", "stcp:CFM", "stcp:GCZ6", "stcp:BRBQ4", "stcp:BRNS", "stcp:TVLR1", "stcp:VLRA4", "stcp:ALD2", "stcp:PFMA2", "stcp:IGAL1", "stcp:PDVD3", "stcp:BFTM4", "stcp:LDD1", "stcp:ANTG2", "stcp:CSR2", "stcp:BRCP2", "stcp:IRM2", "stcp:SJB2", "stcp:SJBC2", "stcp:ABSS2", "stcp:RBSS2", "stcp:SDP2", "stcp:MRS2", "stcp:BCM4", "stcp:BS2", "stcp:PRG2", "stcp:PAL4", "stcp:HSA", "stcp:CORD7", "stcp:PRFL1", "stcp:1AL2", "stcp:TRD6"]
    times: [1.13, 1.34, 1.34, 2.02, 2.1, 1.18, 2.26, 1.1, 1.1, 0.98, 0.67, 1.44, 1.23, 1.19, 0.81, 0.74, 0.81, 0.77, 1.19, 0.81, 1.44, 1.34, 1.52, 2.4, 2.47, 2.23, 0.96, 2.43, 1.87, 2.12, 1.8, 1.67, 1.8]
    distances: [278, 325, 323, 482, 500, 286, 538, 258, 260, 286, 215, 407, 350, 340, 247, 210, 225, 230, 337, 223, 410, 375, 151, 436, 450, 575, 352, 605, 470, 532, 458, 424, 409]
  - toward: Matosinhos (Praia)
    headway: 25.71
    stops: ["stcp:TRD6", "stcp:PRFL", "stcp:GGF", "stcp:CMO", "stcp:HSA5", "stcp:PAL3", "stcp:PRG1", "stcp:BS1", "stcp:BCM3", "stcp:GRC1", "stcp:CSBV", "stcp:SDP1", "stcp:ABSS1", "stcp:SJBC1", "stcp:SJB1", "stcp:IRM1", "stcp:BRCP1", "stcp:CSR1", "stcp:ANTG1", "stcp:LDD2", "stcp:BFTM3", "stcp:PDVD5", "stcp:IGAL2", "stcp:PFMA1", "stcp:ALD1", "stcp:VLRA3", "stcp:BRBQ1", "stcp:ACAR", "stcp:ESGZ1", "stcp:DNAP3", "stcp:FNTL1", "stcp:ACD1", "stcp:BRTC5", "stcp:MTSP1"]
    times: [2.8, 1.32, 1.43, 3.21, 2, 2.58, 2.07, 1.9, 1.89, 2.73, 1.86, 2.33, 1.34, 0.79, 1.08, 0.76, 0.85, 0.59, 0.63, 1.41, 0.92, 1.41, 0.75, 1.09, 1.2, 1.61, 2.31, 1.61, 1.2, 1.15, 1.16, 1.65, 1.32]
    distances: [496, 225, 216, 573, 360, 448, 358, 418, 397, 644, 455, 570, 407, 236, 340, 230, 259, 182, 192, 440, 277, 435, 242, 329, 240, 321, 453, 323, 232, 234, 223, 332, 262]
- id: "502"
  name: Bolhão - Matosinhos (Mercado)
  mode: bus
  color: "#fcd116"
  routes:
  - toward: Matosinhos (Mercado)
    headway: 13.85
    stops: ["stcp:BLRB2", "stcp:BLFZ1", "stcp:JN3", "stcp:PRR1", "stcp:FIG", "stcp:CVA1", "stcp:HML1", "stcp:BVBR2", "stcp:BCM1", "stcp:AGM1", "stcp:ACRD1", "stcp:BSS1", "stcp:FOCO1", "stcp:PINM1", "stcp:SRV3", "stcp:PNV2", "stcp:FTM4", "stcp:LGO2", "stcp:PRCD3", "stcp:NEV2", "stcp:MAL2", "stcp:CQ5", "stcp:PCID3", "stcp:PCID1", "stcp:SAR1", "stcp:AVM1", "stcp:MTSP1", "stcp:GODH5", "stcp:LOTA1", "stcp:SP1", "stcp:MATM6"]
    times: [0.86, 1.79, 2.55, 2.8, 1.48, 1.73, 1.08, 1.59, 2.46, 2.31, 1.55, 1.66, 1.92, 1.61, 0.8, 1.01, 1.3, 1.01, 2.08, 1.9, 1.15, 2.09, 0.54, 1.07, 0.84, 0.96, 1.07, 1, 1.1, 1.16]
    distances: [190, 342, 496, 536, 284, 348, 211, 311, 480, 457, 305, 344, 382, 475, 225, 289, 370, 298, 589, 540, 337, 544, 140, 266, 217, 260, 289, 229, 261, 304]
  - toward: Bolhão
    headway: 14.12
    stops: ["stcp:MATM2", "stcp:SP2", "stcp:LOTA2", "stcp:GODH6", "stcp:MTSP2", "stcp:SAR2", "stcp:PCID2", "stcp:ETRP2", "stcp:CQ8", "stcp:CQ3", "stcp:MAL3", "stcp:NEV3", "stcp:PRCD4", "stcp:LGO3", "stcp:FTM5", "stcp:PNV3", "stcp:SRV4", "stcp:PINM3", "stcp:FOCO2", "stcp:BSS2", "stcp:ACRD2", "stcp:AGM2", "stcp:BVCM3", "stcp:BVBR1", "stcp:HML2", "stcp:ICDF1", "stcp:CDF1", "stcp:PRR7", "stcp:JN4", "stcp:BLRB2"]
    times: [1.88, 1.03, 0.6, 0.97, 0.86, 1.41, 0.7, 1.79, 0.71, 0.92, 2.27, 1.81, 1.39, 1.43, 1.24, 0.89, 1.55, 2.46, 1.54, 2.3, 2.56, 2.47, 1.03, 1.08, 1.62, 1.41, 1.75, 2.37, 1.38]
    distances: [560, 351, 184, 297, 278, 434, 215, 551, 207, 234, 587, 484, 338, 372, 315, 223, 392, 461, 292, 365, 468, 455, 260, 256, 402, 335, 406, 572, 338]
  - toward: Bolhão
    headway: 180
    stops: ["stcp:BVCM3", "stcp:BVBR1", "stcp:HML2", "stcp:ICDF1", "stcp:CDF1", "stcp:PRR7", "stcp:JN4", "stcp:BLRB2"]
    times: [0.87, 0.92, 1.37, 1.2, 1.48, 2, 1.17]
    distances: [260, 256, 402, 335, 406, 572, 338]
- id: "503"
  name: Boavista (Bom Sucesso) -  Gatões
  mode: bus
  color: "#fcd116"
  routes:
  - toward: Gatões
    headway: 32.73
    stops: ["stcp:BS10", "stcp:GONS1", "stcp:GGT1", "stcp:PLNT1", "stcp:GRJ", "stcp:APT3", "stcp:VENZ1", "stcp:BBL1", "stcp:BSS1", "stcp:FOCO1", "stcp:PINM5", "stcp:SJB1", "stcp:IRM1", "stcp:CRM1", "stcp:EFRD2", "stcp:MPAZ3", "stcp:MPAZ4", "stcp:MPAZ5", "stcp:IMTT1", "stcp:VIS2", "stcp:VIS1", "stcp:JAZ1", "stcp:SETB1", "stcp:SRP3", "stcp:RSR3", "stcp:QCM3", "stcp:LND1", "stcp:CSSH1", "stcp:VGM3", "stcp:RLG3", "stcp:FTCC5", "stcp:TPM1", "stcp:PSSM1", "stcp:GUIF1", "stcp:MN1", "stcp:NCON1", "stcp:EIP1", "stcp:SZEN1", "stcp:MP1", "stcp:RDAG1", "stcp:RGDU", "stcp:RBO1", "stcp:ABL1", "stcp:LMB1", "stcp:PCRR1", "stcp:LMBG1", "stcp:RFER1", "stcp:RBHR1", "stcp:RPPC1", "stcp:GATS1"]
    times: [1.99, 1.02, 1.71, 1.53, 2.6, 1.41, 1.53, 1.49, 1.4, 1.63, 1.61, 1.01, 0.8, 1.24, 1.04, 0.55, 1.19, 1.32, 0.8, 1.84, 1.03, 1.23, 0.91, 0.56, 1.89, 0.79, 1.35, 0.91, 1.07, 1.32, 0.92, 0.7, 0.78, 0.58, 0.54, 0.62, 0.71, 0.34, 0.95, 1.67, 0.33, 0.54, 0.46, 0.38, 0.48, 0.71, 0.72, 0.61, 0.44]
    distances: [466, 245, 400, 369, 609, 334, 350, 370, 344, 378, 533, 340, 261, 405, 340, 169, 392, 432, 255, 598, 320, 386, 294, 175, 601, 255, 417, 294, 289, 336, 241, 180, 325, 239, 252, 268, 298, 149, 401, 694, 139, 237, 188, 165, 204, 314, 304, 262, 163]
  - toward: Boavista (Bom Sucesso)
    headway: 32.73
    stops: ["stcp:GATS2", "stcp:RPPC2", "stcp:RBHR2", "stcp:RFER2", "stcp:LMBG2", "stcp:PCRR2", "stcp:LMB2", "stcp:ABL2", "stcp:RBO2", "stcp:RGDU1", "stcp:RDAG2", "stcp:MP2", "stcp:MN2", "stcp:GUIF2", "stcp:PSSM2", "stcp:TPM2", "stcp:FTCC6", "stcp:RLG4", "stcp:VGM4", "stcp:CSSH3", "stcp:LND2", "stcp:QCM4", "stcp:RSR4", "stcp:SRP4", "stcp:CIRC5", "stcp:JAZ2", "stcp:VIS5", "stcp:VIS1", "stcp:IMTT2", "stcp:MPAZ6", "stcp:MPAZ2", "stcp:MPAZ1", "stcp:EFRD1", "stcp:CRM2", "stcp:IRM2", "stcp:SJB2", "stcp:PINM6", "stcp:FOCO2", "stcp:BSS6", "stcp:BBL", "stcp:VENZ2", "stcp:CART", "stcp:FCUP2", "stcp:PLNT2", "stcp:GGT2", "stcp:JM2", "stcp:PRG3", "stcp:CALE", "stcp:BS10"]
    times: [0.55, 0.6, 0.82, 0.78, 0.52, 0.32, 0.63, 0.45, 0.57, 1.9, 1.08, 0.67, 1.28, 0.83, 0.65, 1.08, 1.6, 0.67, 1.32, 1.99, 0.56, 2.06, 0.73, 0.49, 0.93, 1.34, 1.8, 1.24, 2.05, 1.03, 0.93, 0.81, 1.34, 1.03, 1.21, 1.78, 1.62, 1.63, 1.29, 1.01, 1.06, 1.54, 1.46, 1.19, 1.45, 2.07, 1.02, 1.51]
    distances: [203, 238, 304, 333, 192, 123, 237, 168, 208, 738, 411, 250, 443, 351, 139, 238, 338, 143, 401, 613, 167, 617, 216, 156, 280, 397, 518, 350, 572, 281, 264, 228, 386, 287, 347, 511, 415, 342, 297, 215, 246, 349, 334, 266, 322, 479, 235, 345]
- id: "504"
  name: Boavista - Norteshopping
  mode: bus
  color: "#fcd116"
  routes:
  - toward: Norteshopping (via Fluvial)
    headway: 20.57
    stops: ["stcp:CMS1", "stcp:BCM1", "stcp:AGM1", "stcp:APT1", "stcp:CART", "stcp:JB1", "stcp:LRD1", "stcp:ALX1", "stcp:STC1", "stcp:FLU4", "stcp:PGM1", "stcp:PJUV1", "stcp:PT3", "stcp:CMPT1", "stcp:INSA1", "stcp:BPTL1", "stcp:JRC1", "stcp:PFOZ1", "stcp:LME1", "stcp:CREI1", "stcp:LGO5", "stcp:ABVT2", "stcp:FTM4", "stcp:LGO2", "stcp:PRCD1", "stcp:BARO1", "stcp:IGAL1", "stcp:PDVD3", "stcp:LDSM1", "stcp:HMGL2", "stcp:LDD6", "stcp:PREC1", "stcp:RUL3", "stcp:SETB", "stcp:NSHP"]
    times: [1.83, 2.5, 3.07, 1.85, 1.89, 2.1, 1.21, 1.21, 1.45, 1.66, 1, 1.22, 1.21, 0.97, 1.26, 0.81, 1.37, 0.65, 1.75, 0.84, 1.04, 0.37, 1.2, 0.98, 1.03, 1.13, 1.29, 1.42, 0.66, 0.51, 1.42, 1.93, 0.45, 1.2]
    distances: [368, 480, 590, 356, 382, 406, 291, 309, 365, 414, 260, 307, 310, 248, 296, 198, 335, 160, 438, 258, 333, 121, 370, 315, 328, 356, 407, 446, 220, 178, 500, 669, 157, 426]
  - toward: Boavista (via Fluvial)
    headway: 21.82
    stops: ["stcp:NSHP", "stcp:RAEP3", "stcp:PREC2", "stcp:AZC3", "stcp:HMGL5", "stcp:LDSM2", "stcp:PDVD4", "stcp:IGAL2", "stcp:BARO2", "stcp:PRCD2", "stcp:LGO3", "stcp:FTM5", "stcp:ABVT1", "stcp:LGO4", "stcp:CREI2", "stcp:ALFK2", "stcp:PFOZ2", "stcp:JRC3", "stcp:BPTL2", "stcp:INSA2", "stcp:CMPT2", "stcp:PT2", "stcp:PJUV2", "stcp:PGM2", "stcp:FLU1", "stcp:STC2", "stcp:ALX2", "stcp:LRD2", "stcp:JB2", "stcp:FCUP2", "stcp:GRJ", "stcp:AGM2", "stcp:BVCM3", "stcp:BCM3", "stcp:CMS6"]
    times: [1.75, 0.88, 1.17, 1.2, 0.47, 1.72, 1.37, 1.18, 1.24, 1.16, 1.27, 0.42, 1.17, 0.9, 1.74, 1.47, 1.02, 1.1, 0.99, 0.98, 1.59, 0.96, 0.61, 2.15, 1.02, 0.8, 1.26, 1.59, 1.13, 2.38, 2.28, 2.1, 1.71, 1.61]
    distances: [508, 250, 318, 361, 144, 498, 398, 336, 352, 334, 372, 126, 346, 249, 471, 395, 264, 297, 256, 260, 425, 244, 170, 585, 261, 193, 358, 343, 241, 523, 493, 455, 455, 305]
- id: "505"
  name: Hospital S. João - Matosinhos (Mercado)
  mode: bus
  color: "#fcd116"
  routes:
  - toward: Matosinhos (Mercado)
    headway: 34.29
    stops: ["stcp:HSJ11", "stcp:IPO5", "stcp:ST2", "stcp:AML3", "stcp:TLHO1", "stcp:FLOS1", "stcp:SMMM1", "stcp:SMM1", "stcp:SM5", "stcp:VLR5", "stcp:PDV3", "stcp:MOIN3", "stcp:MAIN3", "stcp:ART7", "stcp:QRS1", "stcp:RMST3", "stcp:TMPR1", "stcp:LGCP1", "stcp:CCRN1", "stcp:CEMT1", "stcp:MTLB1", "stcp:LION1", "stcp:EZC3", "stcp:GSUL2", "stcp:EPC1", "stcp:DBT1", "stcp:CUS3", "stcp:CUSF1", "stcp:RGT1", "stcp:CRMT1", "stcp:CSTM1", "stcp:MP3", "stcp:1SGZ1", "stcp:TPM1", "stcp:PSSM1", "stcp:1GUIF3", "stcp:1SALV", "stcp:1JNS1", "stcp:1MTC1", "stcp:PAUS1", "stcp:LIN1", "stcp:RGDI5", "stcp:SDMC4", "stcp:SER2", "stcp:HMT1", "stcp:GOA1", "stcp:ALFC1", "stcp:MATI", "stcp:SMAT3", "stcp:SP4", "stcp:MATM6"]
    times: [1.79, 1.42, 0.76, 0.92, 1.42, 1.17, 1.18, 0.85, 0.74, 0.98, 0.62, 1.26, 1.14, 1.29, 1.04, 1.11, 0.59, 0.52, 1.04, 1.01, 2.1, 2.85, 1.23, 0.84, 0.71, 1.28, 0.37, 0.6, 0.58, 1.37, 0.63, 1.75, 0.68, 0.45, 0.57, 1.12, 0.87, 1.29, 0.39, 0.67, 0.72, 0.49, 1.02, 0.49, 0.7, 0.3, 0.62, 0.47, 2.23, 0.69]
    distances: [495, 403, 189, 268, 390, 311, 318, 280, 238, 319, 214, 413, 359, 448, 343, 364, 197, 165, 342, 322, 685, 1728, 554, 391, 314, 586, 150, 262, 218, 549, 234, 705, 279, 180, 268, 429, 462, 585, 174, 296, 330, 210, 462, 217, 329, 142, 286, 206, 1005, 304]
  - toward: Hosp. S. João (via Custóias)
    headway: 34.29
    stops: ["stcp:MATM1", "stcp:SMAT4", "stcp:MATI2", "stcp:ALFC2", "stcp:PQBT3", "stcp:MATC1", "stcp:GOA2", "stcp:HMT2", "stcp:SER1", "stcp:SDMC3", "stcp:RGDI4", "stcp:LIN2", "stcp:PAUS2", "stcp:MTCT2", "stcp:SARI2", "stcp:TOR4", "stcp:GUIF2", "stcp:PSSM2", "stcp:TPM2", "stcp:1SGZ2", "stcp:1CDR2", "stcp:CSTM2", "stcp:CRMT2", "stcp:RGT2", "stcp:CUSF2", "stcp:CUS4", "stcp:DBT2", "stcp:GSUL1", "stcp:EZC4", "stcp:LION1", "stcp:MTLB2", "stcp:CEMT2", "stcp:CCRN2", "stcp:LGCP2", "stcp:TMPR2", "stcp:RMST4", "stcp:QRS2", "stcp:ART8", "stcp:MAIN4", "stcp:MOIN4", "stcp:PDV4", "stcp:VLR6", "stcp:SM2", "stcp:SMM2", "stcp:SMMM2", "stcp:FLOS2", "stcp:TLHO2", "stcp:AML4", "stcp:AML2", "stcp:ST1", "stcp:IPO4", "stcp:HSJ7", "stcp:HSJ11"]
    times: [1.68, 0.45, 0.68, 0.7, 0.65, 0.91, 0.43, 0.6, 1.38, 0.43, 0.93, 0.7, 0.51, 0.7, 0.63, 0.89, 0.75, 0.35, 0.67, 1.57, 0.68, 1.4, 0.5, 0.38, 0.7, 1.52, 1.48, 1.25, 2.75, 2.6, 0.95, 1.17, 0.51, 0.59, 0.84, 0.9, 1.47, 1.02, 1.25, 0.77, 0.84, 1.17, 0.97, 0.58, 0.87, 0.5, 0.7, 0.39, 0.55, 1.57, 0.95, 1.66]
    distances: [674, 176, 268, 282, 259, 357, 172, 234, 564, 166, 362, 282, 202, 271, 250, 301, 351, 139, 283, 638, 265, 571, 206, 161, 277, 673, 639, 554, 1186, 1288, 326, 394, 174, 205, 288, 288, 501, 338, 409, 283, 280, 355, 362, 202, 316, 170, 245, 154, 198, 557, 366, 563]
- id: "506"
  name: Hospital S. João - Matosinhos (Mercado)
  mode: bus
  color: "#fcd116"
  routes:
  - toward: Matosinhos (Mercado)
    headway: 26.67
    stops: ["stcp:HSJ4", "stcp:RCA", "stcp:FEL1", "stcp:CVD1", "stcp:ISCP1", "stcp:DRB1", "stcp:OG1", "stcp:RCT1", "stcp:AR1", "stcp:LARJ2", "stcp:SMM5", "stcp:GFR2", "stcp:PDV2", "stcp:PCTV2", "stcp:PCT4", "stcp:VN2", "stcp:CSX2", "stcp:PLG3", "stcp:FGTR2", "stcp:STA2", "stcp:AP2", "stcp:RNSG2", "stcp:QCM1", "stcp:SHRM2", "stcp:SRHR", "stcp:CARR2", "stcp:PJGL2", "stcp:SRHH2", "stcp:AZC1", "stcp:HSPH1", "stcp:QSEC1", "stcp:PREA1", "stcp:ESGZ1", "stcp:DNAP3", "stcp:CRV1", "stcp:MATC1", "stcp:GOA1", "stcp:ALFC1", "stcp:ALVC", "stcp:BRTC1", "stcp:GODH5", "stcp:LOTA1", "stcp:SP1", "stcp:MATM6"]
    times: [2.29, 1.06, 1.16, 0.68, 0.9, 0.75, 0.86, 1.28, 0.98, 1.85, 0.9, 1.03, 1.68, 1.26, 1.21, 1.15, 0.92, 2.93, 2.19, 2.44, 1.06, 2.82, 2.57, 1.15, 0.54, 1.13, 0.89, 0.98, 0.54, 1.09, 0.89, 0.52, 0.53, 0.48, 0.83, 1.52, 0.57, 1.81, 0.97, 0.73, 1.04, 1.17, 1.22]
    distances: [612, 286, 302, 179, 245, 192, 236, 341, 259, 480, 252, 266, 452, 330, 318, 296, 241, 470, 351, 384, 172, 487, 410, 538, 248, 529, 410, 445, 265, 500, 409, 290, 233, 228, 388, 406, 134, 464, 236, 188, 229, 262, 307]
  - toward: Hosp. S. João (via P. Légua)
    headway: 28.8
    stops: ["stcp:MATM1", "stcp:SP5", "stcp:PDZ3", "stcp:BRTC2", "stcp:PQBT4", "stcp:MATC2", "stcp:CRV2", "stcp:DNAP4", "stcp:ESGZ2", "stcp:PREA2", "stcp:QSEC2", "stcp:HSPH2", "stcp:AZC2", "stcp:SRHH1", "stcp:PJGL1", "stcp:CARR1", "stcp:SRHE3", "stcp:ISRH4", "stcp:PAP2", "stcp:SHRM4", "stcp:QCM2", "stcp:RNSG1", "stcp:AP1", "stcp:STA1", "stcp:FGTR1", "stcp:PLG4", "stcp:CSX1", "stcp:VN1", "stcp:PCT3", "stcp:PCTV1", "stcp:PDV1", "stcp:GFR1", "stcp:SMM6", "stcp:LARJ1", "stcp:AR2", "stcp:RCT2", "stcp:OG2", "stcp:DRB2", "stcp:ISCP2", "stcp:CVD2", "stcp:FEL2", "stcp:TARR2", "stcp:HSJ10", "stcp:HSJ4"]
    times: [1.94, 0.78, 0.96, 1.47, 0.93, 0.64, 0.61, 0.58, 0.52, 0.95, 0.92, 0.7, 1.25, 0.86, 0.78, 0.69, 0.87, 1.76, 1.93, 1.31, 2.59, 1.44, 2.04, 2.03, 1.66, 2.07, 1.12, 1.04, 1.49, 1.63, 1.32, 1.13, 1.54, 1.16, 1.42, 1.04, 1.02, 1, 0.81, 1.12, 0.82, 1.5, 2.04]
    distances: [581, 223, 287, 438, 247, 274, 297, 223, 319, 564, 249, 305, 587, 392, 364, 318, 395, 322, 353, 252, 410, 258, 359, 380, 292, 502, 271, 243, 371, 382, 316, 270, 355, 274, 328, 241, 238, 226, 186, 264, 200, 360, 469]
- id: "507"
  name: Cordoaria - Mar Shopping
  mode: bus
  color: "#fcd116"
  routes:
  - toward: Cordoaria
    headway: 27.69
    stops: ["stcp:IKEA1", "stcp:MARS1", "stcp:LFC", "stcp:FMAI", "stcp:REXP1", "stcp:CSLP2", "stcp:HMBC2", "stcp:SOLP2", "stcp:PCVL2", "stcp:IGRL1", "stcp:ESBN2", "stcp:PISM2", "stcp:PLE2", "stcp:APDL2", "stcp:FSCA2", "stcp:FTV2", "stcp:PMV2", "stcp:QSTG2", "stcp:C62", "stcp:QTC2", "stcp:PTLS3", "stcp:SMAT2", "stcp:MATM3", "stcp:PDZ2", "stcp:GODH4", "stcp:PQBT4", "stcp:MATC2", "stcp:CRV2", "stcp:DNAP4", "stcp:ESGZ2", "stcp:PREA2", "stcp:QSEC2", "stcp:HSPH2", "stcp:AZC2", "stcp:RAEP4", "stcp:RBSS2", "stcp:SDP2", "stcp:MRS2", "stcp:CMS4", "stcp:BCM5", "stcp:1BS2", "stcp:PRG2", "stcp:PAL5", "stcp:HSA1", "stcp:CORD3"]
    times: [1.71, 1.19, 0.64, 0.81, 0.88, 0.61, 0.8, 0.61, 0.88, 0.34, 1.01, 0.51, 0.41, 0.72, 0.35, 0.4, 0.51, 0.74, 0.43, 1.64, 1.17, 1.38, 1.63, 1.21, 1.29, 1.18, 1.29, 1.21, 1.17, 1.04, 1.9, 1.85, 1.38, 2.56, 5.64, 0.81, 1.27, 1.2, 0.73, 2.46, 1.36, 2.68, 2.04, 2.96]
    distances: [807, 553, 292, 370, 406, 282, 357, 285, 397, 206, 563, 288, 227, 403, 197, 229, 276, 419, 232, 916, 652, 765, 417, 281, 278, 247, 274, 297, 223, 319, 564, 249, 305, 584, 1926, 149, 436, 413, 282, 724, 307, 584, 473, 692]
  - toward: MAR Shopping
    headway: 30
    stops: ["stcp:CORD3", "stcp:CMO", "stcp:HSA5", "stcp:PAL3", "stcp:PRG1", "stcp:BS1", "stcp:BCM3", "stcp:GRC1", "stcp:CSBV", "stcp:SDP1", "stcp:FZIN1", "stcp:RAEP1", "stcp:CONT", "stcp:AZC1", "stcp:HSPH1", "stcp:QSEC1", "stcp:PREA1", "stcp:ESGZ1", "stcp:DNAP3", "stcp:CRV1", "stcp:MATC1", "stcp:GOA1", "stcp:PQBT2", "stcp:BRTC4", "stcp:GODH5", "stcp:LOTA1", "stcp:SP1", "stcp:MATM1", "stcp:SMAT1", "stcp:RGDI3", "stcp:HIPD", "stcp:QTC1", "stcp:C61", "stcp:QSTG1", "stcp:PMV1", "stcp:FTV1", "stcp:FSCA1", "stcp:APDL1", "stcp:PLE1", "stcp:PISM1", "stcp:ESBN1", "stcp:IGRL3", "stcp:PCVL1", "stcp:SOLP1", "stcp:HMBC1", "stcp:CSLP1", "stcp:AMR3", "stcp:REXP2", "stcp:FMAI2", "stcp:LFC2", "stcp:IKEA1"]
    times: [1.34, 2.91, 1.82, 2.33, 1.87, 1.72, 1.36, 1.95, 1.34, 2.53, 3.33, 1.8, 1.57, 1.03, 2.06, 1.69, 0.98, 0.99, 0.91, 1.57, 1.56, 1.28, 1.65, 0.95, 1.08, 1.19, 1.53, 1.09, 0.44, 2.51, 0.63, 0.41, 0.56, 0.55, 0.34, 0.31, 0.61, 0.26, 0.53, 0.61, 0.36, 1.09, 0.77, 0.85, 0.66, 0.47, 0.71, 1.19, 0.83, 2.1]
    distances: [245, 573, 360, 448, 358, 418, 397, 644, 455, 868, 1126, 438, 382, 263, 492, 412, 288, 232, 227, 382, 382, 309, 406, 239, 229, 261, 365, 713, 281, 1624, 415, 267, 363, 356, 216, 199, 386, 191, 335, 409, 229, 395, 271, 324, 238, 168, 272, 438, 297, 765]
- id: "508"
  name: Boavista - Cabo do Mundo (via Mar Shop.)
  mode: bus
  color: "#fcd116"
  routes:
  - toward: Cabo do Mundo (via MAR Shopping)
    headway: 27.69
    stops: ["stcp:BS7", "stcp:BVCT1", "stcp:CZV1", "stcp:QTAM1", "stcp:CVI1", "stcp:HPRL1", "stcp:CI21", "stcp:PPR1", "stcp:SRPT1", "stcp:MTB3", "stcp:CSXS1", "stcp:FGT1", "stcp:CSXN1", "stcp:PLG1", "stcp:FGTR2", "stcp:RGM", "stcp:AVLH3", "stcp:TFV3", "stcp:CUSF3", "stcp:CUS1", "stcp:CAL1", "stcp:PCRQ1", "stcp:AJA1", "stcp:TPI1", "stcp:GNDV1", "stcp:ESP1", "stcp:TLN1", "stcp:VDTM1", "stcp:TPG1", "stcp:MSB1", "stcp:BRG1", "stcp:ABX1", "stcp:CPOV1", "stcp:STCB1", "stcp:PCN1", "stcp:MAVO1", "stcp:MIR1", "stcp:PTLA1", "stcp:AVES1", "stcp:MARS1", "stcp:LFC", "stcp:FMAI", "stcp:REXP1", "stcp:AMR1", "stcp:BAT1", "stcp:ALMG1", "stcp:MTES1", "stcp:ABMG1", "stcp:JAS1", "stcp:NOF3", "stcp:OLV3", "stcp:FRXI5", "stcp:31JA3", "stcp:JQA1", "stcp:BAR1", "stcp:ALVS1", "stcp:SA", "stcp:PFTT1", "stcp:MTD", "stcp:ALDN1", "stcp:CRTD", "stcp:CBMN"]
    times: [1.56, 2, 0.75, 2.05, 1.4, 1.7, 1.32, 1.26, 1.93, 0.85, 0.83, 1.18, 1.12, 1.41, 1.44, 1.08, 1.16, 1.3, 0.87, 0.99, 0.7, 0.83, 0.67, 0.92, 0.68, 0.75, 1.23, 0.67, 1.16, 1.36, 1.09, 0.73, 1.72, 0.61, 0.75, 0.53, 0.67, 0.75, 2.3, 1.25, 0.69, 0.84, 0.58, 1.05, 0.53, 1.01, 0.64, 0.64, 0.99, 1.22, 0.99, 0.8, 0.73, 0.64, 1.12, 1.98, 1.09, 1.38, 1.3, 0.94, 1.26]
    distances: [370, 463, 170, 469, 316, 390, 297, 308, 430, 286, 204, 408, 364, 449, 474, 336, 375, 404, 295, 302, 222, 262, 209, 282, 211, 275, 436, 240, 413, 482, 407, 257, 643, 215, 266, 195, 244, 265, 837, 556, 292, 370, 252, 463, 230, 441, 267, 288, 421, 528, 465, 316, 279, 245, 433, 781, 420, 532, 497, 361, 476]
  - toward: Boavista (via MAR Shopping)
    headway: 30
    stops: ["stcp:CBMN2", "stcp:CRTD2", "stcp:ALDN2", "stcp:GUAR2", "stcp:CRZ", "stcp:PFTT2", "stcp:ALVS2", "stcp:BAR2", "stcp:JQA2", "stcp:31JA4", "stcp:FRXI9", "stcp:OLV4", "stcp:NOF4", "stcp:JAS2", "stcp:ABMG2", "stcp:MTES2", "stcp:ALMG2", "stcp:BAT2", "stcp:AMR2", "stcp:REXP2", "stcp:FMAI2", "stcp:LFC2", "stcp:MARS2", "stcp:AVES2", "stcp:PTLA2", "stcp:MIR2", "stcp:MAVO2", "stcp:PCN2", "stcp:STCB2", "stcp:CPOV2", "stcp:ABX2", "stcp:BRG2", "stcp:MSB2", "stcp:TPG2", "stcp:VDTM2", "stcp:TLN2", "stcp:ESP2", "stcp:GNDV2", "stcp:TPI2", "stcp:AJA2", "stcp:PCRQ2", "stcp:CAL2", "stcp:CUS4", "stcp:TFV2", "stcp:AVLH2", "stcp:RDS2", "stcp:PLG2", "stcp:CSXN2", "stcp:FGT2", "stcp:CSXS2", "stcp:MTB4", "stcp:SRPT2", "stcp:PPR2", "stcp:CI22", "stcp:HPRL2", "stcp:CVI2", "stcp:QTAM2", "stcp:CZV2", "stcp:BCM1", "stcp:BS7"]
    times: [1.06, 0.81, 0.78, 0.78, 0.93, 0.85, 0.65, 0.91, 0.71, 1.48, 1.05, 1.13, 1.04, 0.53, 0.66, 0.89, 0.58, 0.92, 0.68, 0.92, 0.64, 2.88, 2.17, 0.84, 0.69, 0.61, 0.76, 0.81, 0.56, 0.73, 0.95, 1.42, 1.23, 0.81, 1.11, 0.82, 0.8, 0.95, 0.74, 0.85, 0.68, 1.56, 1.39, 1.19, 1.15, 1.29, 0.97, 0.98, 1.39, 0.82, 2.04, 1.39, 1.71, 1.05, 1.81, 2.15, 0.81, 2.9, 3.11]
    distances: [470, 355, 339, 324, 394, 401, 278, 379, 318, 643, 507, 533, 496, 246, 306, 421, 271, 422, 329, 438, 297, 1360, 762, 284, 239, 211, 259, 278, 199, 248, 335, 488, 419, 274, 384, 270, 245, 284, 214, 243, 205, 464, 411, 346, 341, 387, 258, 298, 415, 240, 438, 283, 357, 221, 379, 448, 162, 619, 624]
  - toward: Esposade
    headway: 72
    stops: ["stcp:BS7", "stcp:BVCT1", "stcp:CZV1", "stcp:QTAM1", "stcp:CVI1", "stcp:HPRL1", "stcp:CI21", "stcp:PPR1", "stcp:SRPT1", "stcp:MTB3", "stcp:CSXS1", "stcp:FGT1", "stcp:CSXN1", "stcp:PLG1", "stcp:FGTR2", "stcp:RGM", "stcp:AVLH3", "stcp:TFV3", "stcp:CUSF3", "stcp:CUS1", "stcp:CAL1", "stcp:PCRQ1", "stcp:AJA1", "stcp:TPI1", "stcp:GNDV1", "stcp:ESP1"]
    times: [1.73, 2.21, 0.82, 2.26, 1.54, 1.88, 1.44, 1.4, 2.12, 0.86, 0.84, 1.19, 1.13, 1.42, 1.45, 1.1, 1.17, 1.32, 0.88, 1, 0.71, 0.84, 0.68, 0.94, 0.69]
    distances: [370, 463, 170, 469, 316, 390, 297, 308, 430, 286, 204, 408, 364, 449, 474, 336, 375, 404, 295, 302, 222, 262, 209, 282, 211]
  - toward: Boavista (via MAR Shopping)
    headway: 72
    stops: ["stcp:ESP2", "stcp:GNDV2", "stcp:TPI2", "stcp:AJA2", "stcp:PCRQ2", "stcp:CAL2", "stcp:CUS4", "stcp:TFV2", "stcp:AVLH2", "stcp:RDS2", "stcp:PLG2", "stcp:CSXN2", "stcp:FGT2", "stcp:CSXS2", "stcp:MTB4", "stcp:SRPT2", "stcp:PPR2", "stcp:CI22", "stcp:HPRL2", "stcp:CVI2", "stcp:QTAM2", "stcp:CZV2", "stcp:BCM1", "stcp:BS7"]
    times: [0.83, 0.98, 0.76, 0.87, 0.7, 1.61, 1.43, 1.22, 1.18, 1.33, 1.01, 1.01, 1.44, 0.84, 2.17, 1.47, 1.82, 1.12, 1.92, 2.28, 0.86, 3.08, 3.3]
    distances: [245, 284, 214, 243, 205, 464, 411, 346, 341, 387, 258, 298, 415, 240, 438, 283, 357, 221, 379, 448, 162, 619, 624]
- id: "600"
  name: Aliados - Maia(Barca)
  mode: bus
  color: "#00ac00"
  routes:
  - toward: Maia
    headway: 15.32
    stops: ["stcp:AAL2", "stcp:TRD1", "stcp:GCRT1", "stcp:PRR3", "stcp:LAPA1", "stcp:HSM3", "stcp:CONS3", "stcp:VFM7", "stcp:CSP1", "stcp:ADA4", "stcp:CI31", "stcp:CAM1", "stcp:TLHR1", "stcp:BLG1", "stcp:AML1", "stcp:TLHO1", "stcp:FLOS1", "stcp:SMMM1", "stcp:SMM1", "stcp:SM1", "stcp:CSSM1", "stcp:ASZ1", "stcp:PP1", "stcp:PMQ1", "stcp:CCB", "stcp:STN1", "stcp:SRSD1", "stcp:AAX1", "stcp:CTSS1", "stcp:CBN1", "stcp:LVR1", "stcp:SL2", "stcp:IMAI1", "stcp:MAIA3", "stcp:FOR1"]
    times: [1.68, 1.37, 1.5, 1.04, 2.02, 1.59, 1.52, 1.39, 1.06, 1.67, 0.84, 1.48, 1.02, 1.17, 0.99, 1.44, 1.17, 1.17, 1.03, 0.74, 0.92, 1.69, 0.9, 0.68, 1.18, 1.08, 0.76, 0.58, 0.94, 0.57, 1.1, 1.09, 0.63, 0.92]
    distances: [351, 296, 317, 227, 435, 346, 316, 298, 229, 351, 180, 322, 218, 256, 264, 390, 311, 318, 283, 201, 250, 455, 327, 237, 437, 393, 274, 211, 335, 213, 401, 389, 236, 324]
  - toward: Aliados
    headway: 15.32
    stops: ["stcp:MAIA", "stcp:VIS", "stcp:PSP1", "stcp:IMAI2", "stcp:SL1", "stcp:LVR2", "stcp:CBN2", "stcp:CTSS2", "stcp:AAX2", "stcp:SRSD2", "stcp:STN2", "stcp:TF2", "stcp:PRNT", "stcp:PMQ2", "stcp:PP2", "stcp:ASZ2", "stcp:CSSM2", "stcp:SM2", "stcp:SMM2", "stcp:SMMM2", "stcp:FLOS2", "stcp:TLHO2", "stcp:AML4", "stcp:AZ", "stcp:BLG2", "stcp:TLHR2", "stcp:CAM3", "stcp:CI32", "stcp:ADA3", "stcp:CSP2", "stcp:VFM6", "stcp:CNTT2", "stcp:HSM4", "stcp:LAPA2", "stcp:PRR5", "stcp:TRD5", "stcp:AAL1", "stcp:AAL2"]
    times: [0.43, 0.87, 0.57, 0.82, 1.13, 0.78, 0.83, 0.62, 0.8, 1.18, 0.7, 0.75, 0.85, 0.67, 1.71, 1.32, 1.03, 1.28, 0.84, 1.24, 0.72, 1.01, 1.46, 1.25, 1.47, 1.09, 1.14, 1.79, 1.57, 1.48, 1.04, 2.05, 1.64, 1.18, 2.32, 1.78, 2.1]
    distances: [151, 290, 205, 282, 391, 267, 292, 207, 279, 408, 240, 262, 256, 257, 439, 325, 220, 362, 202, 316, 170, 245, 278, 231, 260, 196, 214, 330, 285, 265, 230, 447, 364, 254, 515, 390, 454]
  - toward: Maia (Barca)
    headway: 30
    stops: ["stcp:AAL2", "stcp:TRD1", "stcp:GCRT1", "stcp:PRR3", "stcp:LAPA1", "stcp:HSM3", "stcp:CONS3", "stcp:VFM7", "stcp:CSP1", "stcp:ADA4", "stcp:CI31", "stcp:CAM1", "stcp:TLHR1", "stcp:BLG1", "stcp:AML1", "stcp:TLHO1", "stcp:FLOS1", "stcp:SMMM1", "stcp:SMM1", "stcp:SM1", "stcp:CSSM1", "stcp:ASZ1", "stcp:PP1", "stcp:PMQ1", "stcp:CCB", "stcp:STN1", "stcp:SRSD1", "stcp:AAX1", "stcp:CTSS1", "stcp:CBN1", "stcp:LVR1", "stcp:SL2", "stcp:IMAI1", "stcp:MAIA3", "stcp:FOR1", "stcp:FCR1", "stcp:AC3", "stcp:PINT1", "stcp:AQR1", "stcp:HIP1", "stcp:PAS1", "stcp:JFB1", "stcp:GEST", "stcp:BARC1"]
    times: [1.69, 1.38, 1.51, 1.04, 2.03, 1.6, 1.53, 1.41, 1.08, 1.7, 0.86, 1.51, 1.04, 1.19, 0.99, 1.45, 1.18, 1.18, 1.04, 0.75, 0.93, 1.7, 0.91, 0.68, 1.19, 1.08, 0.77, 0.58, 0.94, 0.58, 1.11, 1.1, 0.63, 0.93, 2.18, 1.25, 0.91, 1.22, 0.94, 1.55, 0.75, 0.64, 0.86]
    distances: [351, 296, 317, 227, 435, 346, 316, 298, 229, 351, 180, 322, 218, 256, 264, 390, 311, 318, 283, 201, 250, 455, 327, 237, 437, 393, 274, 211, 335, 213, 401, 389, 236, 324, 765, 435, 308, 422, 349, 534, 258, 237, 276]
  - toward: Aliados
    headway: 31.3
    stops: ["stcp:BARC2", "stcp:JFB3", "stcp:PAS2", "stcp:HIP2", "stcp:AQR2", "stcp:PINT2", "stcp:AC4", "stcp:FCR2", "stcp:FOR2", "stcp:MAIA", "stcp:VIS", "stcp:PSP1", "stcp:IMAI2", "stcp:SL1", "stcp:LVR2", "stcp:CBN2", "stcp:CTSS2", "stcp:AAX2", "stcp:SRSD2", "stcp:STN2", "stcp:TF2", "stcp:PRNT", "stcp:PMQ2", "stcp:PP2", "stcp:ASZ2", "stcp:CSSM2", "stcp:SM2", "stcp:SMM2", "stcp:SMMM2", "stcp:FLOS2", "stcp:TLHO2", "stcp:AML4", "stcp:AZ", "stcp:BLG2", "stcp:TLHR2", "stcp:CAM3", "stcp:CI32", "stcp:ADA3", "stcp:CSP2", "stcp:VFM6", "stcp:CNTT2", "stcp:HSM4", "stcp:LAPA2", "stcp:PRR5", "stcp:TRD5", "stcp:AAL1", "stcp:AAL2"]
    times: [1.17, 0.83, 1.35, 0.91, 1, 0.84, 1.18, 2.31, 0.54, 0.43, 0.87, 0.57, 0.82, 1.14, 0.79, 0.84, 0.62, 0.8, 1.19, 0.7, 0.75, 0.85, 0.67, 1.71, 1.32, 1.03, 1.28, 0.84, 1.24, 0.72, 1.01, 1.44, 1.23, 1.45, 1.08, 1.13, 1.77, 1.56, 1.46, 1.04, 2.05, 1.64, 1.18, 2.32, 1.78, 2.11]
    distances: [442, 315, 527, 352, 366, 325, 438, 896, 214, 151, 290, 205, 282, 391, 267, 292, 207, 279, 408, 240, 262, 256, 257, 439, 325, 220, 362, 202, 316, 170, 245, 278, 231, 260, 196, 214, 330, 285, 265, 230, 447, 364, 254, 515, 390, 454]
- id: "601"
  name: Cordoaria - Aeroporto (via Mar Shopping)
  mode: bus
  color: "#00ac00"
  routes:
  - toward: Aeroporto (via MAR Shopping)
    headway: 31.3
    stops: ["stcp:CORD3", "stcp:CMO", "stcp:HSA5", "stcp:PAL3", "stcp:PRG1", "stcp:BS1", "stcp:BCM3", "stcp:GRC1", "stcp:CSBV", "stcp:SDP1", "stcp:FZIN1", "stcp:RAEP1", "stcp:CONT", "stcp:HIPD", "stcp:QTC1", "stcp:AEP", "stcp:EXP1", "stcp:REXP3", "stcp:FMAI2", "stcp:LFC2", "stcp:IKEA1", "stcp:FTAV1", "stcp:IDM1", "stcp:GTN1", "stcp:BLD1", "stcp:TTS1", "stcp:FRRS1", "stcp:ROR1", "stcp:FRXI3", "stcp:TLHA1", "stcp:BRRO1", "stcp:PRU1", "stcp:AEPT1"]
    times: [1.34, 2.88, 1.81, 2.32, 1.86, 1.71, 1.33, 1.91, 1.31, 2.47, 3.25, 0.79, 5.98, 0.74, 0.74, 0.58, 0.62, 0.72, 0.54, 1.37, 4.16, 1.25, 1.83, 1.89, 0.37, 0.35, 0.44, 0.17, 0.87, 0.77, 1.08, 0.99]
    distances: [254, 573, 360, 448, 358, 418, 397, 644, 455, 868, 1126, 438, 3308, 415, 427, 319, 348, 402, 297, 766, 939, 282, 419, 434, 302, 268, 336, 166, 678, 618, 829, 757]
  - toward: Cordoaria (via MAR Shopping)
    headway: 31.3
    stops: ["stcp:AEPT1", "stcp:PRU2", "stcp:BRRO2", "stcp:TLHA2", "stcp:FRXI9", "stcp:ROR2", "stcp:FRRS2", "stcp:TTS2", "stcp:BLD2", "stcp:GTN2", "stcp:IDM2", "stcp:FTAV2", "stcp:IKEA2", "stcp:LFC", "stcp:FMAI", "stcp:REXP4", "stcp:EXP2", "stcp:AEP1", "stcp:QTC2", "stcp:CONT2", "stcp:RAEP4", "stcp:RBSS2", "stcp:SDP2", "stcp:MRS2", "stcp:BCM4", "stcp:1BS2", "stcp:PRG2", "stcp:PAL5", "stcp:HSA1", "stcp:CORD3"]
    times: [1.51, 0.96, 0.78, 1.01, 0.67, 0.69, 0.87, 0.74, 0.61, 1.58, 0.76, 2.34, 1.67, 0.77, 1.11, 0.8, 0.85, 1.16, 6.98, 2.9, 5.41, 0.77, 1.21, 1.25, 1.96, 1.25, 2.5, 1.9, 2.74]
    distances: [1092, 671, 553, 711, 240, 242, 307, 362, 217, 591, 274, 842, 659, 292, 430, 312, 327, 464, 2678, 1113, 1953, 151, 436, 450, 642, 307, 584, 473, 692]
- id: "602"
  name: Cordoaria - Aeroporto (via Padrão Moreira)
  mode: bus
  color: "#00ac00"
  routes:
  - toward: Aeroporto (via P. Moreira)
    headway: 30
    stops: ["stcp:CORD1", "stcp:CMO", "stcp:1DBR1", "stcp:1MGB1", "stcp:MATR1", "stcp:TRH1", "stcp:CVA2", "stcp:CMIC1", "stcp:CZV1", "stcp:QTAM1", "stcp:CVI1", "stcp:HPRL1", "stcp:CI21", "stcp:PPR1", "stcp:SRPT1", "stcp:MTB3", "stcp:CSXS1", "stcp:FGT1", "stcp:CSXN1", "stcp:PLG1", "stcp:VFR1", "stcp:FAP1", "stcp:RSUL1", "stcp:RBX1", "stcp:RNOR1", "stcp:GSUL1", "stcp:BVLB1", "stcp:GNOR1", "stcp:REAR1", "stcp:ARJ1", "stcp:CTOM1", "stcp:CTIO1", "stcp:MNSO1", "stcp:MGDE1", "stcp:STL1", "stcp:PTM1", "stcp:RL1", "stcp:QTM1", "stcp:RAL3", "stcp:PDM3", "stcp:MMAI2", "stcp:MMAI5", "stcp:GUD1", "stcp:CZG1", "stcp:R51", "stcp:R7N1", "stcp:R15", "stcp:R1", "stcp:LIDM1", "stcp:RRIB1", "stcp:EQRS1", "stcp:PRUE3", "stcp:DACM1", "stcp:FRA1", "stcp:PRU3", "stcp:AEPT1"]
    times: [1.18, 1.86, 1.25, 1.09, 1.13, 1.53, 1.28, 2.12, 0.83, 2.32, 1.58, 1.92, 1.48, 1.43, 2.18, 0.84, 0.83, 1.17, 1.11, 1.15, 1.01, 0.82, 0.63, 0.7, 1.3, 0.96, 0.98, 1.1, 1.03, 0.65, 0.53, 0.53, 0.8, 1.13, 0.48, 0.41, 0.6, 2.61, 1.07, 2.01, 1.07, 0.53, 0.57, 0.61, 0.52, 0.68, 0.67, 0.65, 0.62, 0.76, 0.79, 0.54, 0.81, 0.92, 1.67]
    distances: [234, 392, 239, 243, 226, 320, 245, 431, 170, 469, 316, 390, 297, 308, 430, 286, 204, 408, 364, 364, 318, 257, 205, 247, 337, 368, 352, 320, 294, 363, 237, 223, 428, 559, 199, 220, 246, 751, 301, 569, 300, 270, 270, 282, 243, 312, 315, 370, 218, 429, 255, 309, 378, 427, 744]
  - toward: Cordoaria (via P. Moreira)
    headway: 30
    stops: ["stcp:AEPT1", "stcp:PRU2", "stcp:ADM1", "stcp:BTC2", "stcp:FRA2", "stcp:DACM2", "stcp:PRUE2", "stcp:EQRS2", "stcp:RRIB2", "stcp:LIDM2", "stcp:R10", "stcp:R7P1", "stcp:CDR1", "stcp:R52", "stcp:CZG2", "stcp:GUD2", "stcp:.", "stcp:MMAI3", "stcp:PDM4", "stcp:RAL4", "stcp:QTM2", "stcp:RL2", "stcp:PTM2", "stcp:STL2", "stcp:MGDE2", "stcp:MNSO2", "stcp:CTIO2", "stcp:CTOM2", "stcp:ARJ2", "stcp:REAR2", "stcp:GNOR2", "stcp:BVLB2", "stcp:GSUL2", "stcp:RNOR2", "stcp:RBX2", "stcp:RSUL2", "stcp:FAP2", "stcp:VFR2", "stcp:PLG2", "stcp:CSXN2", "stcp:FGT2", "stcp:CSXS2", "stcp:MTB4", "stcp:SRPT2", "stcp:PPR2", "stcp:CI22", "stcp:HPRL2", "stcp:CVI2", "stcp:QTAM2", "stcp:CZV2", "stcp:CMIC2", "stcp:ICDF1", "stcp:TRH2", "stcp:MATR", "stcp:MGB2", "stcp:HSA1", "stcp:CORD1"]
    times: [2.58, 1.84, 0.84, 1.07, 0.84, 0.65, 0.9, 0.85, 0.63, 0.62, 0.75, 0.7, 0.8, 0.55, 0.87, 0.23, 0.9, 0.98, 1.41, 2.88, 0.47, 0.4, 0.37, 1.13, 0.78, 0.47, 0.65, 0.73, 0.89, 1.2, 1.13, 1.1, 1.16, 0.74, 0.66, 0.94, 1.23, 1.23, 0.96, 0.96, 1.36, 0.81, 2.14, 1.46, 1.8, 1.1, 1.91, 2.25, 0.85, 2.16, 1.6, 2.06, 1.66, 0.6, 2.6, 3.52]
    distances: [1107, 751, 355, 453, 344, 269, 376, 347, 214, 326, 309, 290, 330, 231, 358, 102, 425, 463, 343, 715, 246, 198, 163, 581, 322, 246, 334, 365, 290, 357, 339, 334, 343, 227, 216, 260, 394, 370, 258, 298, 415, 240, 438, 283, 357, 221, 379, 448, 177, 428, 343, 406, 327, 118, 519, 699]
  - toward: Ponte Moreira
    headway: 31.3
    stops: ["stcp:CORD1", "stcp:CMO", "stcp:1DBR1", "stcp:1MGB1", "stcp:MATR1", "stcp:TRH1", "stcp:CVA2", "stcp:CMIC1", "stcp:CZV1", "stcp:QTAM1", "stcp:CVI1", "stcp:HPRL1", "stcp:CI21", "stcp:PPR1", "stcp:SRPT1", "stcp:MTB3", "stcp:CSXS1", "stcp:FGT1", "stcp:CSXN1", "stcp:PLG1", "stcp:VFR1", "stcp:FAP1", "stcp:RSUL1", "stcp:RBX1", "stcp:RNOR1", "stcp:GSUL1", "stcp:BVLB1", "stcp:GNOR1", "stcp:REAR1", "stcp:ARJ1", "stcp:CTOM1", "stcp:CTIO1", "stcp:MNSO1", "stcp:MGDE1", "stcp:STL1", "stcp:PTM1", "stcp:RL1", "stcp:QTM1"]
    times: [1.22, 1.92, 1.29, 1.12, 1.17, 1.58, 1.32, 2.19, 0.86, 2.4, 1.63, 1.99, 1.53, 1.48, 2.25, 0.84, 0.83, 1.17, 1.11, 1.14, 1.01, 0.82, 0.63, 0.7, 1.29, 0.96, 0.98, 1.1, 1.03, 0.65, 0.53, 0.53, 0.8, 1.13, 0.48, 0.41, 0.6]
    distances: [234, 392, 239, 243, 226, 320, 245, 431, 170, 469, 316, 390, 297, 308, 430, 286, 204, 408, 364, 364, 318, 257, 205, 247, 337, 368, 352, 320, 294, 363, 237, 223, 428, 559, 199, 220, 246]
  - toward: Cordoaria (via P. Moreira)
    headway: 31.3
    stops: ["stcp:QTM2", "stcp:RL2", "stcp:PTM2", "stcp:STL2", "stcp:MGDE2", "stcp:MNSO2", "stcp:CTIO2", "stcp:CTOM2", "stcp:ARJ2", "stcp:REAR2", "stcp:GNOR2", "stcp:BVLB2", "stcp:GSUL2", "stcp:RNOR2", "stcp:RBX2", "stcp:RSUL2", "stcp:FAP2", "stcp:VFR2", "stcp:PLG2", "stcp:CSXN2", "stcp:FGT2", "stcp:CSXS2", "stcp:MTB4", "stcp:SRPT2", "stcp:PPR2", "stcp:CI22", "stcp:HPRL2", "stcp:CVI2", "stcp:QTAM2", "stcp:CZV2", "stcp:CMIC2", "stcp:ICDF1", "stcp:TRH2", "stcp:MATR", "stcp:MGB2", "stcp:HSA1", "stcp:CORD1"]
    times: [0.47, 0.4, 0.37, 1.13, 0.78, 0.47, 0.65, 0.73, 0.89, 1.2, 1.13, 1.1, 1.17, 0.74, 0.67, 0.95, 1.24, 1.24, 0.97, 0.96, 1.37, 0.81, 2.16, 1.47, 1.82, 1.12, 1.92, 2.28, 0.86, 2.18, 1.62, 2.08, 1.67, 0.61, 2.63, 3.55]
    distances: [246, 198, 163, 581, 322, 246, 334, 365, 290, 357, 339, 334, 343, 227, 216, 260, 394, 370, 258, 298, 415, 240, 438, 283, 357, 221, 379, 448, 177, 428, 343, 406, 327, 118, 519, 699]
- id: "603"
  name: Marquês - Maia
  mode: bus
  color: "#00ac00"
  routes:
  - toward: Maia Zoo (via Hosp. S. João)
    headway: 31.3
    stops: ["stcp:MPL1", "stcp:CONS1", "stcp:CVLO1", "stcp:IPRN1", "stcp:ISEP3", "stcp:ISEP1", "stcp:IB3", "stcp:ST3", "stcp:IPO4", "stcp:HSJ7", "stcp:RCA", "stcp:FEL1", "stcp:ART5", "stcp:SCAB1", "stcp:JFPD1", "stcp:PDB1", "stcp:PDCM1", "stcp:CUTM1", "stcp:TEIB1", "stcp:BOIM1", "stcp:CMEI1", "stcp:RPAC1", "stcp:PRD1", "stcp:TRM1", "stcp:RGLO1", "stcp:PMAI1", "stcp:AGR1", "stcp:AGR4", "stcp:MTD2", "stcp:FLO3", "stcp:GUFS1", "stcp:PDAM1", "stcp:MFP1", "stcp:PND3", "stcp:ENXN3", "stcp:LMG2", "stcp:CMGS2", "stcp:CVC2", "stcp:PCB2", "stcp:RAL2", "stcp:SCND2", "stcp:MANH1", "stcp:MCAU4", "stcp:JCT1", "stcp:QNV1", "stcp:DMAN1", "stcp:SOUT1", "stcp:OUTE1", "stcp:TMQ1", "stcp:VRM1", "stcp:ANTZ1", "stcp:PLC1", "stcp:AMRQ3", "stcp:ALT1", "stcp:MAIE2", "stcp:SBO1", "stcp:MAIA", "stcp:VBR2", "stcp:JZOO1", "stcp:MAIZ"]
    times: [1.39, 0.67, 2.9, 1.09, 0.9, 0.97, 0.64, 1.45, 0.96, 1.5, 0.85, 0.71, 1.47, 1.6, 0.61, 1.38, 1.14, 1.07, 0.99, 0.92, 0.94, 0.9, 0.77, 0.8, 1.17, 0.69, 0.47, 0.81, 0.65, 0.95, 0.74, 0.79, 0.69, 1.96, 1.43, 0.63, 0.92, 0.99, 1.07, 1.21, 0.87, 0.66, 0.84, 0.93, 0.61, 0.59, 0.42, 1.16, 0.67, 1.24, 1.07, 1.32, 0.9, 0.91, 1.68, 1.12, 0.97, 0.87, 0.88]
    distances: [512, 234, 1028, 393, 322, 358, 226, 517, 366, 475, 283, 233, 488, 530, 191, 447, 377, 344, 313, 310, 307, 288, 312, 316, 438, 252, 184, 313, 247, 356, 269, 266, 230, 697, 483, 215, 318, 347, 363, 420, 324, 212, 344, 329, 214, 195, 159, 393, 232, 388, 327, 406, 292, 301, 516, 346, 295, 277, 270]
  - toward: Marquês (via Hosp. S. João)
    headway: 31.3
    stops: ["stcp:MAIZ", "stcp:MAII1", "stcp:JZOO2", "stcp:VBR1", "stcp:MAIA4", "stcp:SBO2", "stcp:MAIE1", "stcp:ALT2", "stcp:AMRQ2", "stcp:PLC2", "stcp:ANTZ2", "stcp:VRM2", "stcp:TMQ2", "stcp:OUTE2", "stcp:SOUT2", "stcp:DMAN2", "stcp:QNV2", "stcp:JCT2", "stcp:MCU3", "stcp:MANH2", "stcp:SCND1", "stcp:RAL1", "stcp:PCB1", "stcp:CVC1", "stcp:CMGS1", "stcp:LMG1", "stcp:ENXN4", "stcp:PND1", "stcp:MFP2", "stcp:PDAM2", "stcp:GUFS2", "stcp:FLO4", "stcp:MTD1", "stcp:AGR3", "stcp:AGR2", "stcp:PMAI2", "stcp:RGLO2", "stcp:TRM2", "stcp:PRD2", "stcp:RPAC2", "stcp:CMEI2", "stcp:BOIM2", "stcp:TEIB2", "stcp:CUTM2", "stcp:PEDR2", "stcp:JFPD2", "stcp:SCAB2", "stcp:ART6", "stcp:FEL2", "stcp:TARR2", "stcp:HSJ12", "stcp:IPO5", "stcp:ST4", "stcp:IB2", "stcp:ISEP2", "stcp:ISEP4", "stcp:DSS", "stcp:IPRN2", "stcp:CVLO2", "stcp:BJ1", "stcp:PSOC2", "stcp:MPL4", "stcp:MPL1"]
    times: [0.95, 0.48, 1.17, 0.72, 0.61, 1.52, 0.86, 0.63, 1.35, 0.93, 1.12, 0.68, 1.05, 0.34, 0.67, 0.73, 0.95, 0.97, 0.82, 0.81, 1.18, 1.19, 0.89, 0.75, 0.87, 1.33, 1.85, 0.67, 0.83, 0.76, 0.98, 0.73, 0.68, 0.51, 0.6, 1.27, 0.66, 0.53, 1.32, 1.15, 1.11, 1.44, 1.15, 1.58, 1.18, 1.43, 1.77, 0.82, 0.68, 1.55, 1.52, 1.36, 0.94, 1.29, 0.9, 1, 0.66, 3.62, 0.59, 1.85, 0.56, 0.77]
    distances: [339, 163, 409, 238, 223, 517, 336, 223, 486, 321, 383, 249, 371, 119, 217, 249, 332, 447, 288, 287, 417, 409, 307, 261, 295, 467, 630, 227, 288, 266, 381, 282, 259, 200, 225, 492, 259, 197, 380, 308, 306, 395, 317, 437, 334, 397, 500, 244, 200, 435, 444, 390, 267, 368, 264, 276, 199, 1031, 173, 532, 162, 212]
- id: "604"
  name: Hospital S. João - Aeroporto(via Crestins)
  mode: bus
  color: "#00ac00"
  routes:
  - toward: Aeroporto (via Crestins)
    headway: 26.67
    stops: ["stcp:HSJ3", "stcp:RCA", "stcp:FEL1", "stcp:CVD1", "stcp:ISCP1", "stcp:DRB1", "stcp:OG1", "stcp:MOD1", "stcp:SMM4", "stcp:LARJ1", "stcp:ESAS1", "stcp:SSD1", "stcp:ASZ3", "stcp:ZOID1", "stcp:CNV1", "stcp:AZN1", "stcp:MALM1", "stcp:MTA3", "stcp:ARCO1", "stcp:GUFE1", "stcp:FLO1", "stcp:GUFS1", "stcp:PDAM3", "stcp:SM3", "stcp:HB1", "stcp:5OTB3", "stcp:LVR3", "stcp:SL2", "stcp:IMAI1", "stcp:LAGE3", "stcp:LUCM1", "stcp:SBO1", "stcp:MAIA", "stcp:VBR2", "stcp:JZOO1", "stcp:MAIZ", "stcp:QTAD2", "stcp:CCA1", "stcp:GDM12", "stcp:GU2", "stcp:CHC2", "stcp:PMVA2", "stcp:PDM2", "stcp:PDM3", "stcp:PDM4", "stcp:RAL4", "stcp:QTM2", "stcp:STLZ3", "stcp:SEND1", "stcp:CRTM1", "stcp:ESTR1", "stcp:ZIND3", "stcp:BRRO3", "stcp:PRU1", "stcp:AEPT1"]
    times: [1.9, 0.85, 0.94, 0.54, 0.73, 0.61, 0.64, 1.09, 1.17, 0.96, 0.78, 0.71, 1.21, 0.59, 1.09, 1.11, 0.88, 1.24, 0.71, 0.84, 1.12, 1.07, 1.5, 1.21, 1.37, 2.21, 1.49, 1.66, 1.3, 1.5, 1.21, 0.79, 0.69, 0.62, 0.61, 0.83, 0.44, 1.43, 1.26, 1.06, 0.65, 0.44, 0.46, 1.01, 0.6, 1.27, 0.76, 0.48, 0.56, 0.91, 0.72, 0.65, 1.48, 1.39]
    distances: [635, 283, 308, 177, 246, 192, 211, 365, 373, 309, 273, 239, 382, 192, 348, 364, 273, 414, 227, 274, 350, 268, 366, 303, 352, 532, 358, 389, 313, 357, 287, 346, 295, 277, 270, 369, 192, 613, 546, 453, 272, 188, 256, 628, 343, 717, 425, 264, 307, 506, 394, 357, 814, 736]
  - toward: Hosp. S. João (via Crestins)
    headway: 26.67
    stops: ["stcp:AEPT1", "stcp:PRU2", "stcp:BRRO4", "stcp:ZIND4", "stcp:ESTR2", "stcp:CRTM2", "stcp:SEND2", "stcp:STLZ4", "stcp:QTM1", "stcp:RAL3", "stcp:PDM1", "stcp:PMVA1", "stcp:CHC1", "stcp:GU1", "stcp:GDM11", "stcp:CCA2", "stcp:QTAD1", "stcp:PIN1", "stcp:MAII1", "stcp:JZOO2", "stcp:VBR1", "stcp:MAIA4", "stcp:SBO2", "stcp:LUCM2", "stcp:LAGE2", "stcp:VSG1", "stcp:TVAS1", "stcp:LVR4", "stcp:5OTB2", "stcp:HB2", "stcp:SM4", "stcp:PDAM4", "stcp:GUFS2", "stcp:FLO2", "stcp:GUFE2", "stcp:ARCO2", "stcp:MTA2", "stcp:MALM2", "stcp:AZN2", "stcp:CNV2", "stcp:ZOID2", "stcp:ASZ4", "stcp:SSD2", "stcp:ESAS2", "stcp:LARJ2", "stcp:SMM3", "stcp:MOD2", "stcp:OG2", "stcp:DRB2", "stcp:ISCP2", "stcp:CVD2", "stcp:FEL2", "stcp:TARR2", "stcp:HSJ10", "stcp:HSJ3"]
    times: [2.49, 1.69, 0.73, 1.01, 1.22, 0.7, 0.57, 1.17, 1.73, 0.36, 0.36, 0.73, 1, 0.92, 1.19, 0.63, 0.39, 0.76, 0.35, 0.85, 0.53, 0.44, 0.91, 1.66, 0.99, 1.03, 1.08, 1.9, 0.95, 1.35, 1.54, 0.92, 1.15, 0.81, 0.47, 1.34, 0.84, 0.97, 1.37, 0.37, 0.94, 1, 0.94, 0.65, 1.47, 1.72, 0.83, 0.98, 0.96, 0.78, 1.08, 0.79, 1.44, 1.86]
    distances: [1106, 721, 304, 423, 525, 292, 246, 485, 752, 159, 177, 347, 485, 434, 571, 295, 210, 381, 163, 409, 238, 223, 231, 426, 254, 252, 289, 474, 238, 343, 397, 241, 360, 269, 152, 419, 274, 313, 427, 123, 303, 329, 275, 256, 458, 427, 199, 238, 227, 186, 264, 200, 360, 451]
- id: "700"
  name: Bolhão - Campo
  mode: bus
  color: "#ff0000"
  routes:
  - toward: Valongo (Estação)
    headway: 34.29
    stops: ["stcp:MCBL", "stcp:SCAT3", "stcp:PDR", "stcp:C24A2", "stcp:BFM2", "stcp:GDM1", "stcp:PRF1", "stcp:A25A1", "stcp:FVLH1", "stcp:EDRG3", "stcp:CRJ1", "stcp:FSTO1", "stcp:FALC", "stcp:CRT2", "stcp:ESCL", "stcp:SR1", "stcp:TPT1", "stcp:SCT3", "stcp:SCAL1", "stcp:CHV1", "stcp:CVN1", "stcp:SSB1", "stcp:VDN1", "stcp:FRR1", "stcp:CRR1", "stcp:PTHS1", "stcp:VFRR1", "stcp:ECC1", "stcp:RGD1", "stcp:SXO1", "stcp:AGAS1", "stcp:MTP1", "stcp:EDM1", "stcp:ASRR1", "stcp:RCMB1", "stcp:FTSR1", "stcp:GCR1", "stcp:OLZ1", "stcp:25AB1", "stcp:PAV1", "stcp:CLVR1", "stcp:CMV", "stcp:VALC1", "stcp:ILHA", "stcp:VLGE3"]
    times: [1.04, 0.93, 1.87, 1.28, 1.63, 1.48, 1.28, 1.43, 0.59, 1.09, 1.17, 0.78, 0.89, 1.63, 1.37, 1.54, 1.82, 0.76, 1.03, 0.93, 1.62, 0.93, 1, 1.13, 1.14, 1, 0.85, 1.1, 1.25, 1.01, 0.77, 1.14, 1.63, 1.58, 0.67, 1.41, 1.08, 1.7, 1.25, 0.88, 1.14, 0.76, 1.08, 1.53]
    distances: [285, 236, 472, 326, 418, 378, 333, 283, 235, 275, 299, 201, 226, 423, 339, 454, 521, 215, 296, 274, 465, 271, 296, 329, 326, 301, 244, 319, 361, 352, 250, 380, 562, 523, 235, 480, 371, 583, 437, 288, 394, 264, 389, 514]
  - toward: Mercado do Bolhão
    headway: 34.29
    stops: ["stcp:CMPO4", "stcp:VERT2", "stcp:CMPO2", "stcp:PSEC2", "stcp:PAME2", "stcp:CHA2", "stcp:AF2", "stcp:AGN", "stcp:VLGE1", "stcp:PRS2", "stcp:PDR2", "stcp:VALC2", "stcp:CLVR2", "stcp:PAV2", "stcp:RTNM", "stcp:25AB2", "stcp:OLZ2", "stcp:GCR", "stcp:FTSR2", "stcp:RCMB2", "stcp:ASRR4", "stcp:EDM2", "stcp:MTP2", "stcp:AGAS2", "stcp:SXO2", "stcp:RGD2", "stcp:ECC2", "stcp:VFRR2", "stcp:PTHS2", "stcp:CRR2", "stcp:FRR2", "stcp:VDN4", "stcp:SSB2", "stcp:CVN2", "stcp:CHV2", "stcp:SCAL2", "stcp:SCT4", "stcp:MEIR", "stcp:SR4", "stcp:SRGB3", "stcp:ILH2", "stcp:CRT", "stcp:CHOL2", "stcp:CRJ2", "stcp:EDRG4", "stcp:FVLH2", "stcp:CSC", "stcp:PRF2", "stcp:EIR3", "stcp:BFM4", "stcp:C24A5", "stcp:DJOA4", "stcp:BLM", "stcp:MCBL"]
    times: [0.8, 1.38, 1.68, 1.4, 1.13, 2.11, 0.77, 0.82, 0.66, 0.94, 1.27, 1.13, 0.92, 1.12, 0.57, 1.54, 0.92, 0.98, 1.38, 1.53, 1.47, 1.15, 0.83, 1.02, 1.02, 1.02, 0.74, 1.21, 0.83, 0.89, 1.05, 0.83, 1.06, 1.59, 0.67, 1.03, 0.92, 1.19, 0.99, 1.18, 0.96, 0.85, 1.03, 1.02, 0.92, 0.89, 0.72, 1.48, 1, 1.02, 1.22, 0.95, 0.8]
    distances: [254, 431, 527, 420, 358, 638, 247, 254, 257, 315, 458, 390, 312, 405, 188, 542, 310, 340, 487, 533, 512, 384, 285, 350, 326, 313, 231, 378, 269, 276, 319, 267, 335, 491, 207, 309, 299, 378, 294, 358, 286, 246, 318, 306, 274, 272, 209, 470, 299, 305, 376, 282, 228]
  - toward: Mercado do Bolhão
    headway: 36
    stops: ["stcp:VLGE1", "stcp:PRS2", "stcp:PDR2", "stcp:VALC2", "stcp:CLVR2", "stcp:PAV2", "stcp:RTNM", "stcp:25AB2", "stcp:OLZ2", "stcp:GCR", "stcp:FTSR2", "stcp:RCMB2", "stcp:ASRR4", "stcp:EDM2", "stcp:MTP2", "stcp:AGAS2", "stcp:SXO2", "stcp:RGD2", "stcp:ECC2", "stcp:VFRR2", "stcp:PTHS2", "stcp:CRR2", "stcp:FRR2", "stcp:VDN4", "stcp:SSB2", "stcp:CVN2", "stcp:CHV2", "stcp:SCAL2", "stcp:SCT4", "stcp:MEIR", "stcp:SR4", "stcp:SRGB3", "stcp:ILH2", "stcp:CRT", "stcp:CHOL2", "stcp:CRJ2", "stcp:EDRG4", "stcp:FVLH2", "stcp:CSC", "stcp:PRF2", "stcp:EIR3", "stcp:BFM4", "stcp:C24A5", "stcp:DJOA4", "stcp:BLM", "stcp:MCBL"]
    times: [0.65, 0.95, 1.27, 1.12, 0.92, 1.12, 0.57, 1.53, 0.92, 0.98, 1.38, 1.53, 1.46, 1.15, 0.83, 1.02, 1.01, 1.02, 0.73, 1.2, 0.83, 0.89, 1.05, 0.83, 1.05, 1.59, 0.67, 1.03, 0.92, 1.18, 1.02, 1.22, 0.99, 0.88, 1.07, 1.06, 0.95, 0.92, 0.75, 1.53, 1.03, 1.05, 1.26, 0.99, 0.83]
    distances: [257, 315, 458, 390, 312, 405, 188, 542, 310, 340, 487, 533, 512, 384, 285, 350, 326, 313, 231, 378, 269, 276, 319, 267, 335, 491, 207, 309, 299, 378, 294, 358, 286, 246, 318, 306, 274, 272, 209, 470, 299, 305, 376, 282, 228]
  - toward: Campo
    headway: 36
    stops: ["stcp:MCBL", "stcp:SCAT3", "stcp:PDR", "stcp:C24A2", "stcp:BFM2", "stcp:GDM1", "stcp:PRF1", "stcp:A25A1", "stcp:FVLH1", "stcp:EDRG3", "stcp:CRJ1", "stcp:FSTO1", "stcp:FALC", "stcp:CRT2", "stcp:ESCL", "stcp:SR1", "stcp:TPT1", "stcp:SCT3", "stcp:SCAL1", "stcp:CHV1", "stcp:CVN1", "stcp:SSB1", "stcp:VDN1", "stcp:FRR1", "stcp:CRR1", "stcp:PTHS1", "stcp:VFRR1", "stcp:ECC1", "stcp:RGD1", "stcp:SXO1", "stcp:AGAS1", "stcp:MTP1", "stcp:EDM1", "stcp:ASRR1", "stcp:RCMB1", "stcp:FTSR1", "stcp:GCR1", "stcp:OLZ1", "stcp:25AB1", "stcp:PAV1", "stcp:CLVR1", "stcp:CMV", "stcp:VALC1", "stcp:ILHA", "stcp:VLGE3", "stcp:AF1", "stcp:CHA1", "stcp:PAME1", "stcp:PSEC1", "stcp:CMPO1", "stcp:VERT1", "stcp:CMPO3"]
    times: [1.05, 0.94, 1.89, 1.29, 1.64, 1.49, 1.29, 1.44, 0.59, 1.09, 1.18, 0.78, 0.9, 1.65, 1.38, 1.54, 1.82, 0.76, 1.03, 0.93, 1.61, 0.92, 1, 1.13, 1.14, 1, 0.85, 1.1, 1.24, 1.02, 0.77, 1.15, 1.64, 1.59, 0.67, 1.41, 1.08, 1.71, 1.26, 0.88, 1.15, 0.76, 1.09, 1.53, 1.55, 1.62, 0.86, 1.58, 1.36, 1.27, 0.71]
    distances: [285, 236, 472, 326, 418, 378, 333, 283, 235, 275, 299, 201, 226, 423, 339, 454, 521, 215, 296, 274, 465, 271, 296, 329, 326, 301, 244, 319, 361, 352, 250, 380, 562, 523, 235, 480, 371, 583, 437, 288, 394, 264, 389, 514, 1426, 546, 285, 540, 461, 429, 244]
- id: "701"
  name: Bolhão - Codiceira
  mode: bus
  color: "#ff0000"
  routes:
  - toward: Codiceira
    headway: 27.69
    stops: ["stcp:BLRB3", "stcp:GCRT", "stcp:FTNH1", "stcp:DCAS1", "stcp:MPL2", "stcp:PSOC1", "stcp:COMB1", "stcp:PLIM1", "stcp:SVT3", "stcp:LW1", "stcp:CF1", "stcp:BRRS1", "stcp:STJ2", "stcp:ACO1", "stcp:AA1", "stcp:ARS2", "stcp:ARSM1", "stcp:AFEI1", "stcp:TRI1", "stcp:GIT1", "stcp:CRPO1", "stcp:FRN1", "stcp:BRO1", "stcp:CORM1", "stcp:CORI1", "stcp:PCUA1", "stcp:AM1", "stcp:JLD1", "stcp:CNSL1", "stcp:CGK1", "stcp:SBR1", "stcp:PTCR1", "stcp:CRZ1", "stcp:ERM4", "stcp:BVE1", "stcp:5OTR1", "stcp:FNTE1", "stcp:STNH1", "stcp:ERMD1", "stcp:RGNG1", "stcp:SPAZ1", "stcp:CBD1", "stcp:VSV1", "stcp:OLVR1", "stcp:ADNV1", "stcp:BARR1", "stcp:IGRA1", "stcp:TCT1", "stcp:ALFN1", "stcp:ALXH1", "stcp:COD3", "stcp:VGM5", "stcp:COD4"]
    times: [1.17, 2.19, 1.55, 0.94, 1.56, 0.95, 1.56, 1.53, 0.9, 0.9, 1.62, 1.48, 1.21, 0.76, 0.73, 1.13, 1.18, 1.36, 0.96, 0.73, 0.88, 1.29, 1.55, 0.99, 1.24, 1.04, 0.88, 0.67, 0.85, 0.67, 1.1, 1.65, 1.18, 0.54, 1.3, 1.21, 0.74, 0.85, 0.75, 0.84, 0.88, 1.13, 0.78, 0.75, 1.4, 1.26, 0.87, 0.59, 1.04, 1.33, 1.23, 0.92]
    distances: [276, 457, 331, 199, 332, 236, 347, 332, 206, 194, 359, 330, 265, 173, 166, 295, 317, 368, 267, 185, 248, 344, 413, 276, 347, 271, 249, 186, 246, 190, 312, 465, 334, 179, 396, 372, 235, 255, 227, 252, 270, 354, 230, 235, 419, 399, 235, 181, 310, 406, 386, 281]
  - toward: Bolhão
    headway: 28.8
    stops: ["stcp:COD4", "stcp:VGM6", "stcp:COD", "stcp:ALXH2", "stcp:ALF", "stcp:TCT2", "stcp:IGRA2", "stcp:BARR2", "stcp:ADNV2", "stcp:OLVR2", "stcp:VSV2", "stcp:CBD2", "stcp:SPAZ2", "stcp:RGNG2", "stcp:ERMD2", "stcp:STNH2", "stcp:FNTE2", "stcp:5OTR2", "stcp:BVE2", "stcp:ERMI2", "stcp:ERM3", "stcp:CRZ2", "stcp:PTCR2", "stcp:SBR2", "stcp:CGK2", "stcp:CNSL2", "stcp:AM2", "stcp:PCUA2", "stcp:CORI2", "stcp:CCOR", "stcp:CORM2", "stcp:BRO2", "stcp:SGM", "stcp:FRN2", "stcp:CRPO2", "stcp:GIT2", "stcp:TRI2", "stcp:AFEI2", "stcp:ARSM2", "stcp:ARS3", "stcp:AA2", "stcp:ACO2", "stcp:STJ3", "stcp:BRRS2", "stcp:CF2", "stcp:LW2", "stcp:SVT4", "stcp:PLIM2", "stcp:COMB2", "stcp:PSOC2", "stcp:MPL4", "stcp:DCAS2", "stcp:FTNH2", "stcp:BLRB3"]
    times: [0.64, 1.26, 1.29, 0.97, 0.87, 0.61, 1.32, 1.42, 0.81, 0.74, 0.84, 1.03, 0.61, 0.87, 0.97, 0.97, 1.1, 1.05, 0.94, 1.75, 1.13, 1.5, 1.07, 0.5, 0.8, 1, 1.93, 0.81, 0.86, 0.9, 1.34, 0.64, 1.04, 1.29, 0.86, 1.12, 1.16, 1.85, 0.91, 0.92, 0.93, 1.23, 1.35, 1.06, 1.18, 0.64, 1.56, 1.44, 1.48, 0.69, 1.49, 0.93, 2.06]
    distances: [197, 380, 385, 322, 265, 190, 406, 447, 240, 222, 317, 266, 193, 275, 225, 293, 347, 347, 293, 529, 377, 471, 324, 158, 247, 298, 456, 197, 196, 210, 309, 146, 242, 297, 205, 257, 285, 423, 207, 200, 239, 298, 315, 253, 276, 145, 365, 344, 347, 162, 476, 294, 631]
  - toward: Ermesinde
    headway: 32.73
    stops: ["stcp:BLRB3", "stcp:GCRT", "stcp:FTNH1", "stcp:DCAS1", "stcp:MPL2", "stcp:PSOC1", "stcp:COMB1", "stcp:PLIM1", "stcp:SVT3", "stcp:LW1", "stcp:CF1", "stcp:BRRS1", "stcp:STJ2", "stcp:ACO1", "stcp:AA1", "stcp:ARS2", "stcp:ARSM1", "stcp:AFEI1", "stcp:TRI1", "stcp:GIT1", "stcp:CRPO1", "stcp:FRN1", "stcp:BRO1", "stcp:CORM1", "stcp:CORI1", "stcp:PCUA1", "stcp:AM1", "stcp:JLD1", "stcp:CNSL1", "stcp:CGK1", "stcp:SBR1", "stcp:PTCR1", "stcp:CRZ1", "stcp:ERM4"]
    times: [1.18, 2.21, 1.56, 0.95, 1.6, 0.97, 1.6, 1.57, 0.92, 0.92, 1.66, 1.52, 1.24, 0.78, 0.75, 1.14, 1.19, 1.37, 0.96, 0.73, 0.89, 1.3, 1.56, 1, 1.26, 1.05, 0.89, 0.68, 0.86, 0.68, 1.12, 1.67, 1.2]
    distances: [276, 457, 331, 199, 332, 236, 347, 332, 206, 194, 359, 330, 265, 173, 166, 295, 317, 368, 267, 185, 248, 344, 413, 276, 347, 271, 249, 186, 246, 190, 312, 465, 334]
  - toward: Bolhão
    headway: 32.73
    stops: ["stcp:ERM3", "stcp:CRZ2", "stcp:PTCR2", "stcp:SBR2", "stcp:CGK2", "stcp:CNSL2", "stcp:AM2", "stcp:PCUA2", "stcp:CORI2", "stcp:CCOR", "stcp:CORM2", "stcp:BRO2", "stcp:SGM", "stcp:FRN2", "stcp:CRPO2", "stcp:GIT2", "stcp:TRI2", "stcp:AFEI2", "stcp:ARSM2", "stcp:ARS3", "stcp:AA2", "stcp:ACO2", "stcp:STJ3", "stcp:BRRS2", "stcp:CF2", "stcp:LW2", "stcp:SVT4", "stcp:PLIM2", "stcp:COMB2", "stcp:PSOC2", "stcp:MPL4", "stcp:DCAS2", "stcp:FTNH2", "stcp:BLRB3"]
    times: [1.13, 1.5, 1.07, 0.5, 0.8, 1, 1.91, 0.81, 0.86, 0.89, 1.33, 0.64, 1.03, 1.28, 0.86, 1.11, 1.15, 1.83, 0.9, 0.93, 0.93, 1.23, 1.35, 1.06, 1.18, 0.64, 1.56, 1.44, 1.49, 0.69, 1.52, 0.94, 2.09]
    distances: [377, 471, 324, 158, 247, 298, 456, 197, 196, 210, 309, 146, 242, 297, 205, 257, 285, 423, 207, 200, 239, 298, 315, 253, 276, 145, 365, 344, 347, 162, 476, 294, 631]
- id: "702"
  name: Bolhão - Travagem
  mode: bus
  color: "#ff0000"
  routes:
  - toward: Travagem
    headway: 15
    stops: ["stcp:BLRB3", "stcp:GCRT", "stcp:FTNH1", "stcp:DCAS1", "stcp:MPL2", "stcp:PSOC1", "stcp:COMB1", "stcp:PLIM1", "stcp:SVT3", "stcp:LW1", "stcp:CF1", "stcp:BRRS1", "stcp:STJ2", "stcp:ACO1", "stcp:AA1", "stcp:ARS2", "stcp:ARSM1", "stcp:AFEI1", "stcp:TRI1", "stcp:GIT1", "stcp:CRPO1", "stcp:FRN1", "stcp:BRO1", "stcp:CORM1", "stcp:CORI1", "stcp:PCUA1", "stcp:AM1", "stcp:JLD2", "stcp:MEIL1", "stcp:MRT1", "stcp:GAN1", "stcp:CML1", "stcp:MSHP3", "stcp:RGFT1", "stcp:RLC1", "stcp:SLOP", "stcp:TVG4"]
    times: [1.18, 2.22, 1.57, 0.95, 1.58, 0.96, 1.58, 1.55, 0.91, 0.91, 1.64, 1.5, 1.23, 0.77, 0.74, 1.04, 1.09, 1.25, 0.89, 0.67, 0.82, 1.19, 1.43, 0.91, 1.16, 0.95, 0.76, 0.88, 1.22, 1.22, 0.56, 0.71, 1.13, 1.12, 1.44, 0.35]
    distances: [277, 457, 331, 199, 332, 236, 347, 332, 206, 194, 359, 330, 265, 173, 166, 295, 317, 368, 267, 185, 248, 344, 413, 276, 347, 271, 245, 274, 390, 384, 184, 227, 366, 371, 460, 109]
  - toward: Bolhão
    headway: 15.32
    stops: ["stcp:TVG4", "stcp:RLC2", "stcp:RGFT2", "stcp:MSHP4", "stcp:CML2", "stcp:GAN2", "stcp:MRT2", "stcp:MEIL2", "stcp:AM2", "stcp:PCUA2", "stcp:CORI2", "stcp:CCOR", "stcp:CORM2", "stcp:BRO2", "stcp:SGM", "stcp:FRN2", "stcp:CRPO2", "stcp:GIT2", "stcp:TRI2", "stcp:AFEI2", "stcp:ARSM2", "stcp:ARS3", "stcp:AA2", "stcp:ACO2", "stcp:STJ3", "stcp:BRRS2", "stcp:CF2", "stcp:LW2", "stcp:SVT4", "stcp:PLIM2", "stcp:COMB2", "stcp:PSOC2", "stcp:MPL4", "stcp:DCAS2", "stcp:FTNH2", "stcp:BLRB3"]
    times: [1.09, 0.88, 0.96, 0.66, 0.7, 1.09, 0.88, 1.25, 1.89, 0.8, 0.85, 0.88, 1.31, 0.63, 1.01, 1.26, 0.85, 1.09, 1.14, 1.81, 0.89, 0.92, 0.93, 1.22, 1.34, 1.06, 1.18, 0.64, 1.55, 1.43, 1.48, 0.68, 1.48, 0.92, 2.03]
    distances: [384, 308, 335, 226, 244, 382, 306, 435, 456, 197, 196, 210, 309, 146, 242, 297, 205, 257, 285, 423, 207, 200, 239, 298, 315, 253, 276, 145, 365, 344, 347, 162, 476, 294, 631]
- id: "703"
  name: Cordoaria - Sonhos
  mode: bus
  color: "#ff0000"
  routes:
  - toward: Cordoaria
    headway: 30
    stops: ["stcp:SONH", "stcp:PINH2", "stcp:5OTR2", "stcp:BVE2", "stcp:ERMI2", "stcp:ERM3", "stcp:CRZ2", "stcp:PTCR2", "stcp:SBR2", "stcp:CGK2", "stcp:CNSL2", "stcp:AM2", "stcp:PCUA2", "stcp:CORI2", "stcp:CCOR", "stcp:CORM2", "stcp:BRO2", "stcp:SGM", "stcp:FRN2", "stcp:CRPO2", "stcp:GIT2", "stcp:TRI2", "stcp:AFEI2", "stcp:ARSM2", "stcp:ARS3", "stcp:AA2", "stcp:ACO2", "stcp:STJ3", "stcp:BRRS2", "stcp:CF2", "stcp:LW2", "stcp:SVT4", "stcp:PLIM2", "stcp:COMB2", "stcp:PSOC2", "stcp:FG1", "stcp:HSM", "stcp:PRSM2", "stcp:GCRT2", "stcp:TRD5", "stcp:AAL1", "stcp:GGF1", "stcp:CMO", "stcp:CORD2"]
    times: [1.25, 1.6, 1.18, 1.03, 1.93, 1.03, 1.35, 0.96, 0.45, 0.72, 0.9, 1.88, 0.8, 0.84, 0.88, 1.31, 0.63, 1.01, 1.26, 0.84, 1.09, 1.14, 1.81, 0.89, 0.84, 0.84, 1.11, 1.23, 0.96, 1.07, 0.58, 1.41, 1.3, 1.35, 1.9, 2.18, 1.85, 1.59, 1.28, 2.06, 2.44, 1.17, 2.24]
    distances: [341, 442, 333, 293, 529, 378, 471, 324, 158, 247, 298, 455, 197, 196, 210, 309, 146, 242, 297, 205, 257, 285, 423, 207, 200, 239, 298, 315, 253, 276, 145, 365, 344, 347, 367, 411, 350, 287, 246, 390, 467, 230, 416]
  - toward: Sonhos
    headway: 31.3
    stops: ["stcp:CORD2", "stcp:PRFL1", "stcp:1AL2", "stcp:TRD2", "stcp:GCRT3", "stcp:PRSM3", "stcp:HSM2", "stcp:FG2", "stcp:MPL11", "stcp:MPL2", "stcp:PSOC1", "stcp:COMB1", "stcp:PLIM1", "stcp:SVT3", "stcp:LW1", "stcp:CF1", "stcp:BRRS1", "stcp:STJ2", "stcp:ACO1", "stcp:AA1", "stcp:ARS2", "stcp:ARSM1", "stcp:AFEI1", "stcp:TRI1", "stcp:GIT1", "stcp:CRPO1", "stcp:FRN1", "stcp:BRO1", "stcp:CORM1", "stcp:CORI1", "stcp:PCUA1", "stcp:AM1", "stcp:JLD1", "stcp:CNSL1", "stcp:CGK1", "stcp:SBR1", "stcp:PTCR1", "stcp:CRZ1", "stcp:ERM4", "stcp:BVE1", "stcp:5OTR1", "stcp:PINH1", "stcp:SONH1"]
    times: [1.85, 1.53, 1.02, 1.37, 1.06, 1.02, 0.83, 0.84, 0.66, 1.52, 0.92, 1.53, 1.49, 0.88, 0.88, 1.58, 1.44, 1.18, 0.74, 0.71, 1.16, 1.21, 1.39, 0.98, 0.74, 0.91, 1.31, 1.58, 1.02, 1.28, 1.05, 0.76, 0.57, 0.74, 0.59, 0.94, 1.44, 1.01, 0.62, 1.47, 1.65, 1.7]
    distances: [497, 424, 254, 392, 295, 278, 240, 222, 174, 332, 236, 347, 332, 206, 194, 359, 330, 265, 173, 166, 295, 317, 368, 267, 185, 248, 344, 413, 276, 347, 271, 249, 186, 246, 190, 312, 465, 334, 179, 396, 451, 458]
- id: "704"
  name: Boavista - Codiceira
  mode: bus
  color: "#ff0000"
  routes:
  - toward: Codiceira
    headway: 16.36
    stops: ["stcp:BS4", "stcp:BCM2", "stcp:GRC1", "stcp:CVI4", "stcp:BRCV", "stcp:MSTO1", "stcp:1R9A1", "stcp:1ADA1", "stcp:CI31", "stcp:CAM1", "stcp:TLHR1", "stcp:BLG1", "stcp:AML2", "stcp:ST1", "stcp:IPO4", "stcp:HSJ8", "stcp:ASP3", "stcp:ENX1", "stcp:ARSM3", "stcp:AFEI1", "stcp:TRI1", "stcp:GIT1", "stcp:CRPO1", "stcp:FRN1", "stcp:BRO1", "stcp:CORM1", "stcp:CORI1", "stcp:PCUA1", "stcp:AM1", "stcp:AM3", "stcp:AVLM2", "stcp:PML2", "stcp:PVH2", "stcp:JDEU3", "stcp:CRZ1", "stcp:ERM4", "stcp:BVE1", "stcp:5OTR1", "stcp:RNF1", "stcp:MARG1", "stcp:CSE1", "stcp:BEL1", "stcp:BOVT1", "stcp:VLR1", "stcp:MFOT1", "stcp:PSR1", "stcp:RFND1", "stcp:AHRQ1", "stcp:FNT1", "stcp:ALFN2", "stcp:ALXH1", "stcp:COD"]
    times: [3.21, 2.09, 2.15, 2.31, 1.21, 1.24, 1.84, 1.33, 0.77, 1.38, 0.94, 1.63, 0.86, 2.4, 1.68, 1.47, 2.41, 2.63, 1.3, 1.33, 0.94, 0.72, 0.87, 1.26, 1.51, 0.97, 1.23, 1.01, 0.65, 1.27, 1.93, 0.9, 0.73, 1.86, 1.15, 0.51, 1.22, 1.12, 0.94, 1.7, 1.34, 1.31, 1.33, 0.98, 1.09, 1.61, 0.97, 1.49, 1.71, 0.97, 1.38]
    distances: [606, 361, 388, 536, 280, 294, 422, 313, 180, 322, 218, 381, 198, 557, 386, 406, 665, 723, 385, 368, 267, 185, 248, 344, 413, 276, 347, 271, 190, 375, 554, 257, 212, 539, 334, 179, 396, 377, 303, 555, 444, 434, 429, 333, 354, 540, 315, 493, 557, 318, 405]
  - toward: Boavista
    headway: 17.14
    stops: ["stcp:COD", "stcp:ALXH2", "stcp:ALFN3", "stcp:FNT2", "stcp:AHRQ2", "stcp:RFND2", "stcp:PSR2", "stcp:MFOT2", "stcp:VLR2", "stcp:BOVT2", "stcp:BEL2", "stcp:CSE2", "stcp:MARG2", "stcp:RNF2", "stcp:5OTR2", "stcp:BVE2", "stcp:ERMI2", "stcp:ERM3", "stcp:CRZ2", "stcp:JDEU4", "stcp:PVH1", "stcp:PML1", "stcp:AVLM1", "stcp:AM4", "stcp:PCUA2", "stcp:CORI2", "stcp:CCOR", "stcp:CORM2", "stcp:BRO2", "stcp:SGM", "stcp:FRN2", "stcp:CRPO2", "stcp:GIT2", "stcp:TRI2", "stcp:AFEI2", "stcp:ARSM2", "stcp:ARS5", "stcp:ENX2", "stcp:ASP4", "stcp:HSJ11", "stcp:IPO5", "stcp:ST2", "stcp:AML3", "stcp:AZ", "stcp:BLG2", "stcp:TLHR2", "stcp:CAM3", "stcp:CI32", "stcp:ADA2", "stcp:RPM2", "stcp:MSTO2", "stcp:BVLH2", "stcp:NAT1", "stcp:CVI6", "stcp:CSBV1", "stcp:MRS2", "stcp:CMS5", "stcp:BCM5", "stcp:BS4"]
    times: [1.27, 1.28, 1.3, 1.57, 1.11, 1.75, 1.16, 1.34, 1.28, 1.18, 1.6, 1.25, 0.8, 1.25, 1.06, 0.92, 1.73, 1.27, 1.91, 0.71, 1.32, 1.46, 1.67, 2.02, 0.84, 0.88, 0.92, 1.37, 0.66, 1.06, 1.32, 0.88, 1.15, 1.19, 1.9, 0.93, 1.94, 3.18, 1.46, 2.26, 1.8, 0.97, 1.29, 1.06, 1.24, 0.92, 0.97, 1.61, 0.97, 1.66, 1.48, 1.61, 1.21, 1.58, 1.75, 1.66, 1.13, 3.14]
    distances: [385, 402, 407, 493, 352, 558, 367, 429, 396, 378, 488, 400, 246, 392, 333, 293, 529, 377, 541, 199, 375, 422, 455, 454, 197, 196, 210, 309, 146, 242, 297, 205, 257, 285, 423, 202, 456, 721, 318, 495, 403, 189, 290, 231, 260, 196, 214, 350, 204, 354, 325, 343, 266, 369, 429, 389, 311, 706]
- id: "705"
  name: Hospital S. João - Valongo (Continente)
  mode: bus
  color: "#ff0000"
  routes:
  - toward: Hosp. S. João
    headway: 32.73
    stops: ["stcp:VLG5", "stcp:JLS2", "stcp:PRA2", "stcp:EMDN2", "stcp:FTMR2", "stcp:RBQ2", "stcp:PRS4", "stcp:PDR2", "stcp:VALC2", "stcp:CLVR2", "stcp:PAV2", "stcp:RTNM", "stcp:25AB2", "stcp:CFER2", "stcp:FTSR4", "stcp:RCMB2", "stcp:ASRR2", "stcp:FS2", "stcp:TAZ1", "stcp:4CAM4", "stcp:FND1", "stcp:COVN1", "stcp:9AG2", "stcp:MCST1", "stcp:CHAO2", "stcp:FMGC2", "stcp:QCH1", "stcp:SA3", "stcp:RTEL1", "stcp:VASG1", "stcp:ERMI2", "stcp:RIGR2", "stcp:MSHP4", "stcp:CML2", "stcp:GAN2", "stcp:MRT2", "stcp:MEIL2", "stcp:AM2", "stcp:LVDR2", "stcp:CRG2", "stcp:AST2", "stcp:RMOS2", "stcp:AS2", "stcp:FMGO4", "stcp:GGC1", "stcp:RGLE1", "stcp:PRD1", "stcp:LNC2", "stcp:THB2", "stcp:LARJ2", "stcp:SMM3", "stcp:MOD2", "stcp:OG", "stcp:DB2", "stcp:ASPL1", "stcp:IPO4", "stcp:HSJ2"]
    times: [1.08, 0.9, 0.97, 0.68, 0.89, 0.9, 0.86, 1.2, 1.06, 0.87, 1.06, 0.55, 0.92, 1.25, 0.92, 1.26, 0.73, 2.13, 1.22, 0.89, 0.39, 0.81, 0.7, 0.79, 0.98, 0.66, 0.89, 1.06, 0.73, 0.79, 1.89, 0.53, 0.68, 0.73, 1.11, 0.92, 1.29, 1.11, 1.14, 0.75, 0.6, 1.09, 0.83, 0.53, 0.62, 1.52, 1.95, 1.62, 1.49, 1.81, 1.61, 1.58, 0.65, 0.84, 0.35, 0.7]
    distances: [408, 327, 359, 248, 351, 343, 323, 458, 390, 312, 405, 188, 352, 450, 344, 455, 274, 819, 485, 330, 147, 321, 265, 288, 378, 263, 338, 445, 275, 294, 647, 182, 226, 244, 382, 306, 435, 438, 440, 287, 226, 414, 317, 195, 245, 575, 506, 419, 400, 458, 427, 404, 170, 222, 94, 183]
  - toward: Valongo (Continente)
    headway: 36
    stops: ["stcp:HSJ2", "stcp:RCA", "stcp:FEL1", "stcp:CVD1", "stcp:ISCP1", "stcp:DRB1", "stcp:OG1", "stcp:MOD1", "stcp:SMM4", "stcp:LARJ1", "stcp:THB1", "stcp:LNC1", "stcp:PRD3", "stcp:RGLE2", "stcp:GGC2", "stcp:FMGO3", "stcp:AS1", "stcp:RMOS1", "stcp:AST1", "stcp:CRG1", "stcp:LVDR1", "stcp:JLD2", "stcp:MEIL1", "stcp:MRT1", "stcp:GAN1", "stcp:CML1", "stcp:MSHP3", "stcp:RIGR1", "stcp:ERMI1", "stcp:ERM2", "stcp:ERM4", "stcp:VASG2", "stcp:RTEL2", "stcp:SA4", "stcp:QCH2", "stcp:FMGC1", "stcp:CHAO1", "stcp:MCST2", "stcp:9AG1", "stcp:COVN2", "stcp:FND2", "stcp:4CAM3", "stcp:TAZ2", "stcp:FS1", "stcp:ASRR3", "stcp:RCMB1", "stcp:FTSR1", "stcp:CFER1", "stcp:25AB1", "stcp:PAV1", "stcp:CLVR1", "stcp:CMV", "stcp:VALC1", "stcp:ILHA", "stcp:PRS3", "stcp:RBQ1", "stcp:FTMR1", "stcp:EMDN1", "stcp:PRA1", "stcp:JLS1", "stcp:VLG5"]
    times: [2.1, 0.91, 1, 0.59, 0.78, 0.65, 0.68, 1.17, 1.23, 1.3, 1.5, 1.4, 1.61, 0.59, 0.57, 0.88, 0.79, 0.83, 0.8, 1.18, 1.35, 0.72, 1, 1.02, 0.46, 0.6, 0.42, 1.55, 1.09, 0.53, 0.7, 0.89, 1.26, 1.05, 0.83, 1.11, 1.02, 0.7, 0.77, 0.56, 1.04, 1.63, 2.49, 0.93, 1.33, 0.62, 1.45, 0.89, 1.15, 0.8, 1.04, 0.7, 0.99, 1.39, 0.73, 0.88, 0.75, 0.97, 0.76, 1.45]
    distances: [657, 283, 308, 177, 246, 192, 211, 365, 373, 395, 467, 431, 630, 214, 226, 335, 310, 324, 308, 447, 520, 274, 390, 384, 184, 227, 159, 610, 429, 217, 220, 296, 421, 336, 272, 366, 326, 231, 241, 194, 335, 535, 799, 298, 499, 235, 551, 321, 437, 288, 394, 264, 389, 470, 290, 329, 277, 362, 295, 534]
- id: "706"
  name: H.S. João - Ermesinde(Est)via Mte Penedo
  mode: bus
  color: "#ff0000"
  routes:
  - toward: Ermesinde (via Mte. Penedo)
    headway: 90
    stops: ["stcp:HSJ1", "stcp:ASP3", "stcp:ENX1", "stcp:ARSM3", "stcp:ARSF3", "stcp:HUMB1", "stcp:TNG1", "stcp:PIV1", "stcp:GLV1", "stcp:SGMC1", "stcp:DDN1", "stcp:5OUT1", "stcp:DCPF1", "stcp:SRG1", "stcp:FMGO1", "stcp:GGC1", "stcp:RGLE1", "stcp:PRD1", "stcp:TRM1", "stcp:RGLO1", "stcp:PMAI1", "stcp:AGR1", "stcp:VESS1", "stcp:RARR1", "stcp:RCNH1", "stcp:CSAD1", "stcp:ANV1", "stcp:ZIND1", "stcp:MPN1", "stcp:PRMV1", "stcp:PNHL1", "stcp:TARG1", "stcp:ARDG3", "stcp:PHIP1", "stcp:SAMP1", "stcp:TSL1", "stcp:TVG1", "stcp:RLC2", "stcp:RGFT2", "stcp:RIGR1", "stcp:ERMI1", "stcp:ERM2"]
    times: [1.57, 1.63, 1.8, 1.2, 1.18, 1.13, 1.08, 0.85, 1.26, 1.14, 0.89, 0.8, 1.73, 0.82, 0.62, 0.79, 1.9, 0.66, 0.69, 1, 0.59, 0.89, 0.92, 0.59, 0.9, 1.14, 1.09, 1.4, 1.23, 0.87, 0.88, 0.83, 1.38, 0.77, 1.17, 0.87, 0.77, 0.78, 0.87, 1.52, 1.07]
    distances: [647, 665, 724, 371, 363, 357, 327, 276, 397, 349, 287, 250, 525, 246, 190, 245, 575, 312, 316, 438, 252, 400, 413, 274, 401, 503, 492, 631, 447, 298, 326, 290, 508, 279, 416, 309, 306, 308, 340, 610, 429]
  - toward: Hosp. S. João (via Mte. Penedo)
    headway: 90
    stops: ["stcp:ERM2", "stcp:ERM4", "stcp:ERMI2", "stcp:RIGR2", "stcp:RGFT1", "stcp:RLC1", "stcp:TVG2", "stcp:TSL2", "stcp:SAMP2", "stcp:PHIP2", "stcp:ARDG4", "stcp:TARG2", "stcp:PNHL2", "stcp:PRMV2", "stcp:MPN2", "stcp:ZIND2", "stcp:ANV2", "stcp:CSAD4", "stcp:RCNH2", "stcp:RARR2", "stcp:VESS2", "stcp:AGR2", "stcp:PMAI2", "stcp:RGLO2", "stcp:TRM2", "stcp:PRD2", "stcp:RGLE2", "stcp:GGC2", "stcp:FMGO2", "stcp:SRG2", "stcp:DCPF2", "stcp:5OUT2", "stcp:DDN2", "stcp:SGMC2", "stcp:GLV2", "stcp:PIV2", "stcp:TNG2", "stcp:HUMB2", "stcp:ARSF4", "stcp:ARSM2", "stcp:ARS5", "stcp:ENX2", "stcp:ASP4", "stcp:HSJ10", "stcp:HSJ1"]
    times: [0.47, 0.97, 1.57, 0.6, 0.87, 0.53, 0.98, 0.93, 1.08, 1.1, 0.9, 0.85, 0.77, 1.38, 1.43, 1.12, 1.15, 0.85, 0.63, 0.95, 0.98, 0.55, 1.2, 0.63, 0.5, 2.12, 0.72, 0.65, 0.62, 1.75, 0.72, 1.17, 0.77, 1.25, 1, 0.97, 1.03, 1.25, 1, 0.93, 1.96, 3.2, 1.33, 1.83]
    distances: [213, 393, 647, 242, 371, 204, 365, 335, 395, 403, 332, 306, 265, 503, 597, 456, 519, 358, 255, 392, 401, 225, 492, 259, 197, 689, 214, 222, 206, 564, 226, 377, 243, 402, 328, 346, 343, 394, 330, 202, 456, 721, 294, 405]
- id: "707"
  name: H.S. João - Ermesinde(Est)via Arregadas
  mode: bus
  color: "#ff0000"
  routes:
  - toward: Ermesinde (via Arregadas)
    headway: 90
    stops: ["stcp:HSJ1", "stcp:ASP3", "stcp:ENX1", "stcp:ARSM3", "stcp:ARSF3", "stcp:HUMB1", "stcp:TNG1", "stcp:PIV1", "stcp:GLV1", "stcp:SGMC1", "stcp:DDN1", "stcp:5OUT1", "stcp:DCPF1", "stcp:SRG1", "stcp:FMGO1", "stcp:GGC1", "stcp:RGLE1", "stcp:PRD1", "stcp:TRM1", "stcp:RGLO1", "stcp:PMAI1", "stcp:AGR1", "stcp:VESS1", "stcp:RARR1", "stcp:RCNH1", "stcp:CSAD1", "stcp:TESC1", "stcp:IGMI1", "stcp:ARRG1", "stcp:QULH1", "stcp:ARRV1", "stcp:PISA1", "stcp:RCTL1", "stcp:ARDG1", "stcp:PHIP1", "stcp:SAMP1", "stcp:TSL1", "stcp:TVG1", "stcp:RLC2", "stcp:RGFT2", "stcp:RIGR1", "stcp:ERMI1", "stcp:ERM2"]
    times: [1.57, 1.63, 1.8, 1.15, 1.13, 1.08, 1.03, 0.82, 1.21, 1.1, 0.85, 0.77, 1.65, 0.79, 0.59, 0.75, 1.82, 0.75, 0.8, 1.14, 0.65, 1.03, 1.05, 0.69, 1.01, 0.49, 0.93, 1.03, 1.6, 1.09, 0.87, 0.91, 0.57, 1.42, 0.72, 1.06, 0.8, 0.77, 0.78, 0.87, 1.52, 1.07]
    distances: [647, 665, 723, 371, 363, 357, 327, 276, 397, 349, 287, 250, 525, 246, 190, 245, 575, 312, 316, 438, 252, 400, 413, 274, 401, 205, 369, 390, 631, 425, 339, 358, 220, 561, 279, 416, 309, 306, 308, 340, 610, 429]
  - toward: Hosp. S. João (via Arregadas)
    headway: 102.86
    stops: ["stcp:ERM2", "stcp:ERM4", "stcp:ERMI2", "stcp:RIGR2", "stcp:RGFT1", "stcp:RLC1", "stcp:TVG2", "stcp:TSL2", "stcp:SAMP2", "stcp:PHIP2", "stcp:ARDG2", "stcp:RCTL2", "stcp:PISA2", "stcp:ARRV2", "stcp:QULH2", "stcp:ARRG2", "stcp:IGMI2", "stcp:TESC2", "stcp:CSAD4", "stcp:RCNH2", "stcp:RARR2", "stcp:VESS2", "stcp:AGR2", "stcp:PMAI2", "stcp:RGLO2", "stcp:TRM2", "stcp:PRD2", "stcp:RGLE2", "stcp:GGC2", "stcp:FMGO2", "stcp:SRG2", "stcp:DCPF2", "stcp:5OUT2", "stcp:DDN2", "stcp:SGMC2", "stcp:GLV2", "stcp:PIV2", "stcp:TNG2", "stcp:HUMB2", "stcp:ARSF4", "stcp:ARSM2", "stcp:ARS5", "stcp:ENX2", "stcp:ASP4", "stcp:HSJ10", "stcp:HSJ1"]
    times: [0.47, 0.97, 1.57, 0.6, 0.87, 0.53, 0.98, 0.93, 1.1, 1.42, 0.63, 0.9, 1, 1.1, 1.52, 1.23, 1.17, 0.9, 0.97, 0.72, 1.07, 1.1, 0.63, 1.35, 0.72, 0.57, 2.22, 0.75, 0.68, 0.65, 1.83, 0.75, 1.22, 0.81, 1.31, 1.05, 1.01, 1.08, 1.31, 1.05, 0.87, 1.85, 3.01, 1.25, 1.72]
    distances: [213, 393, 647, 242, 371, 204, 365, 335, 395, 508, 230, 331, 361, 401, 546, 455, 438, 327, 358, 255, 392, 401, 225, 492, 259, 197, 689, 214, 222, 206, 564, 226, 377, 243, 402, 328, 346, 343, 394, 330, 202, 456, 721, 294, 405]
- id: "800"
  name: Bolhão - Gondomar
  mode: bus
  color: "#a347ff"
  routes:
  - toward: Bolhão (Firmeza)
    headway: 13.09
    stops: ["stcp:GODS", "stcp:MTCR2", "stcp:BVG2", "stcp:25A2", "stcp:ICPU2", "stcp:VINH2", "stcp:TAR6", "stcp:VL2", "stcp:CMR2", "stcp:STE5", "stcp:STCZ2", "stcp:STO2", "stcp:VARZ2", "stcp:CB2", "stcp:CV2", "stcp:DAC2", "stcp:ASOT2", "stcp:INFS2", "stcp:OTH2", "stcp:STBX2", "stcp:SCT2", "stcp:MEIR", "stcp:SR4", "stcp:SRGB3", "stcp:ILH2", "stcp:CRT", "stcp:CHOL2", "stcp:CRJ2", "stcp:EDRG4", "stcp:FVLH2", "stcp:CSC", "stcp:PRF2", "stcp:EIR3", "stcp:BFM4", "stcp:C24A5", "stcp:DJOA4", "stcp:BLM", "stcp:BLFZ1"]
    times: [0.97, 1.05, 0.71, 0.81, 1.29, 0.6, 0.99, 0.81, 1.68, 0.85, 0.77, 0.8, 1.18, 0.56, 0.65, 0.9, 0.83, 0.72, 1.19, 1.28, 1.25, 1.29, 1.01, 1.21, 0.97, 0.87, 1.05, 1.08, 0.99, 0.95, 0.78, 1.59, 1.06, 1.1, 1.52, 1.21, 1.47]
    distances: [293, 346, 273, 250, 445, 200, 331, 272, 314, 257, 253, 187, 325, 182, 185, 259, 244, 289, 256, 369, 357, 378, 294, 358, 286, 246, 318, 306, 274, 272, 209, 470, 299, 305, 376, 282, 360]
  - toward: Gondomar
    headway: 13.33
    stops: ["stcp:BLRB4", "stcp:MCBL3", "stcp:SCAT3", "stcp:PDR", "stcp:C24A1", "stcp:BL4", "stcp:PRF1", "stcp:A25A1", "stcp:FVLH1", "stcp:EDRG3", "stcp:CRJ1", "stcp:FSTO1", "stcp:FALC", "stcp:CRT2", "stcp:ESCL", "stcp:SR2", "stcp:TPT1", "stcp:SCT1", "stcp:STBX1", "stcp:OTH1", "stcp:INFS1", "stcp:ASOT1", "stcp:DAC1", "stcp:CV1", "stcp:CB1", "stcp:VARZ1", "stcp:STO1", "stcp:STCZ1", "stcp:STE1", "stcp:CMR1", "stcp:VL1", "stcp:TAR5", "stcp:VINH1", "stcp:ICPU1", "stcp:25A1", "stcp:CGG", "stcp:GODC1", "stcp:BVG1", "stcp:MTCR1", "stcp:GODS"]
    times: [0.98, 1.08, 1.03, 2.05, 1.95, 1.59, 0.87, 0.96, 0.39, 0.74, 1.04, 0.69, 0.79, 1.46, 1.23, 1.49, 1.61, 1.36, 0.98, 0.93, 0.68, 1.26, 0.64, 0.72, 1.06, 0.74, 0.86, 0.55, 1.17, 0.9, 1.36, 0.75, 1.65, 0.65, 0.88, 0.9, 1.12, 1.25, 1.36]
    distances: [225, 263, 236, 467, 738, 554, 333, 283, 235, 275, 299, 201, 226, 423, 354, 439, 491, 377, 249, 230, 196, 378, 173, 226, 299, 231, 247, 158, 305, 260, 400, 208, 476, 181, 254, 246, 310, 385, 383]
- id: "801"
  name: Cordoaria - S. Pedro da Cova
  mode: bus
  color: "#a347ff"
  routes:
  - toward: S. Pedro C. /Passal
    headway: 18
    stops: ["stcp:CORD2", "stcp:PRFL1", "stcp:1AL6", "stcp:SCAT3", "stcp:PDR", "stcp:C24A2", "stcp:BFM2", "stcp:GDM1", "stcp:PRF1", "stcp:A25A1", "stcp:FVLH1", "stcp:EDRG3", "stcp:CRJ1", "stcp:FSTO1", "stcp:FALC", "stcp:CRT2", "stcp:ESCL", "stcp:SR2", "stcp:TPT1", "stcp:SCT1", "stcp:STBX1", "stcp:OTH1", "stcp:INFS1", "stcp:ASOT1", "stcp:DAC1", "stcp:CV1", "stcp:CB1", "stcp:VARZ1", "stcp:STO1", "stcp:STCZ1", "stcp:STE1", "stcp:ESTV1", "stcp:BRR1", "stcp:ATSR1", "stcp:BV1", "stcp:C301", "stcp:BH1", "stcp:COVH1", "stcp:RF1", "stcp:SPC1", "stcp:PSL1", "stcp:SPC2"]
    times: [3.04, 2.45, 1.91, 1.44, 2.88, 0.93, 1.19, 1.09, 0.93, 1.05, 0.42, 0.81, 1.06, 0.71, 0.8, 1.49, 1.25, 1.48, 1.6, 1.36, 0.98, 0.93, 0.68, 1.26, 0.64, 0.72, 1.06, 0.74, 0.85, 0.55, 1.1, 0.69, 1.23, 0.78, 0.55, 0.57, 0.83, 0.72, 0.71, 0.62, 0.46]
    distances: [497, 418, 394, 236, 472, 326, 418, 378, 333, 283, 235, 275, 299, 201, 226, 423, 354, 439, 491, 377, 249, 230, 196, 378, 173, 226, 299, 231, 247, 159, 495, 278, 416, 376, 221, 218, 332, 288, 278, 246, 191]
  - toward: Cordoaria
    headway: 18.46
    stops: ["stcp:SPC3", "stcp:PSL2", "stcp:SPC", "stcp:RF2", "stcp:COVH4", "stcp:BH2", "stcp:C302", "stcp:BV2", "stcp:ATSR2", "stcp:BRR2", "stcp:ESTV2", "stcp:STE5", "stcp:STCZ2", "stcp:STO2", "stcp:VARZ2", "stcp:CB2", "stcp:CV2", "stcp:DAC2", "stcp:ASOT2", "stcp:INFS2", "stcp:OTH2", "stcp:STBX2", "stcp:SCT2", "stcp:MEIR", "stcp:SR4", "stcp:SRGB3", "stcp:ILH2", "stcp:CRT", "stcp:CHOL2", "stcp:CRJ2", "stcp:EDRG4", "stcp:FVLH2", "stcp:CSC", "stcp:PRF2", "stcp:EIR3", "stcp:BFM4", "stcp:C24A5", "stcp:DJOA4", "stcp:BLM", "stcp:MCBL3", "stcp:PRDJ1", "stcp:HSA1", "stcp:CORD2"]
    times: [0.47, 0.54, 0.66, 0.75, 0.8, 0.49, 0.56, 0.95, 1.07, 0.8, 0.79, 0.86, 0.77, 0.81, 1.18, 0.56, 0.65, 0.91, 0.84, 0.72, 1.2, 1.29, 1.25, 1.3, 1.02, 1.23, 0.99, 0.88, 1.07, 1.05, 0.96, 0.93, 0.75, 1.56, 1.03, 1.07, 1.71, 1.34, 1.39, 0.7, 5.56, 2.38]
    distances: [205, 224, 256, 322, 320, 201, 225, 392, 431, 334, 307, 257, 253, 187, 325, 182, 185, 259, 244, 289, 256, 369, 357, 378, 294, 358, 286, 246, 318, 306, 274, 272, 209, 470, 299, 305, 376, 282, 300, 147, 1185, 527]
- id: "803"
  name: Boavista - Rio Tinto(Esc. Sec.)
  mode: bus
  color: "#a347ff"
  routes:
  - toward: Boavista
    headway: 28.8
    stops: ["stcp:RTES2", "stcp:ESRT2", "stcp:SAM2", "stcp:SSB2", "stcp:CVN2", "stcp:CHV2", "stcp:SCAL4", "stcp:DCS4", "stcp:CSRT4", "stcp:IGRT2", "stcp:IGRT1", "stcp:LOUR3", "stcp:PERL1", "stcp:RTE1", "stcp:RTE4", "stcp:BZ2", "stcp:SST2", "stcp:CTN2", "stcp:ENV2", "stcp:RBD2", "stcp:VRZL2", "stcp:ARSR1", "stcp:ARS5", "stcp:ENX2", "stcp:ASP4", "stcp:HSJ11", "stcp:IPO2", "stcp:CSJ4", "stcp:ISEP4", "stcp:ALVT2", "stcp:UFP2", "stcp:IPRN2", "stcp:LGCL2", "stcp:CPL", "stcp:VFM2", "stcp:SVP1", "stcp:BVLH1", "stcp:NAT1", "stcp:CVI6", "stcp:CSBV1", "stcp:MRS2", "stcp:CMS5", "stcp:BCM5", "stcp:BS5"]
    times: [0.66, 0.8, 0.76, 1.21, 1.83, 0.69, 0.58, 1.14, 1.72, 1.09, 0.85, 1.24, 0.74, 1.14, 1.17, 0.89, 1.17, 0.55, 1.62, 1.35, 1.54, 1, 1.61, 2.65, 1.22, 1.56, 1.83, 1.96, 0.96, 1.35, 1.61, 2.31, 1.13, 1.4, 1.74, 0.91, 1.78, 1.14, 1.41, 1.57, 1.49, 1.01, 2.76]
    distances: [170, 251, 219, 335, 491, 183, 175, 316, 471, 316, 228, 347, 193, 313, 315, 238, 314, 141, 457, 372, 412, 250, 456, 721, 318, 356, 419, 453, 222, 321, 370, 530, 259, 311, 408, 243, 362, 266, 369, 429, 389, 306, 698]
  - toward: Rio Tinto (Esc. Secundária)
    headway: 30
    stops: ["stcp:BS5", "stcp:BCM2", "stcp:GRC1", "stcp:CVI4", "stcp:NAT2", "stcp:BVLH3", "stcp:SVP2", "stcp:VFM3", "stcp:VFM1", "stcp:CPL1", "stcp:LGCL1", "stcp:UFP1", "stcp:IPRN1", "stcp:ISEP3", "stcp:ESS1", "stcp:PUNV", "stcp:FEP2", "stcp:FEUP1", "stcp:ESED1", "stcp:ASP3", "stcp:ENX1", "stcp:ARS4", "stcp:VRZL1", "stcp:RBD1", "stcp:ENV", "stcp:CTN1", "stcp:SST1", "stcp:BZ1", "stcp:RTE3", "stcp:RTE2", "stcp:PERL2", "stcp:LOUR4", "stcp:PCNS", "stcp:CSRT3", "stcp:DCS3", "stcp:SCAL1", "stcp:CHV1", "stcp:CVN1", "stcp:SSB1", "stcp:SAM1", "stcp:ESRT1", "stcp:RTES1"]
    times: [2.43, 1.79, 1.86, 1.04, 1.22, 1.35, 1.91, 1.7, 0.74, 1.69, 1.44, 1.7, 1.69, 1.39, 1.22, 1.61, 1.57, 0.83, 0.99, 2.15, 1.76, 1.58, 1.4, 1.57, 0.48, 0.93, 0.99, 1.1, 1.06, 0.68, 1.18, 1.06, 2.51, 1.36, 0.69, 1.14, 1.03, 1.79, 1.03, 0.95, 0.69]
    distances: [575, 361, 388, 234, 264, 330, 439, 395, 173, 382, 328, 405, 393, 316, 288, 381, 356, 192, 315, 665, 547, 489, 444, 510, 150, 285, 315, 342, 300, 178, 307, 276, 669, 352, 189, 296, 274, 465, 266, 273, 186]
- id: "804"
  name: Hospital S. João - S. Pedro da Cova
  mode: bus
  color: "#a347ff"
  routes:
  - toward: Hosp. S. João
    headway: 17.14
    stops: ["stcp:SPC3", "stcp:PSL2", "stcp:SPC", "stcp:RF2", "stcp:COVH4", "stcp:BH2", "stcp:C302", "stcp:BV2", "stcp:ATSR2", "stcp:BRR2", "stcp:ESTV2", "stcp:STE5", "stcp:STCZ2", "stcp:STO2", "stcp:VARZ2", "stcp:CB2", "stcp:CV2", "stcp:DAC2", "stcp:ASOT2", "stcp:INFS2", "stcp:OTH2", "stcp:STBX2", "stcp:SCT2", "stcp:MEIR", "stcp:SR6", "stcp:SR5", "stcp:FBC2", "stcp:VLC2", "stcp:PQN2", "stcp:RNH2", "stcp:RBD2", "stcp:VRZL2", "stcp:ARSR1", "stcp:ARS5", "stcp:ENX2", "stcp:ASP4", "stcp:HSJ10", "stcp:IPO4", "stcp:HSJ9"]
    times: [0.61, 0.66, 0.82, 0.95, 1, 0.61, 0.69, 1.2, 1.33, 1, 0.98, 1.15, 1.03, 1.06, 1.59, 0.74, 0.88, 1.21, 1.11, 0.97, 1.59, 1.72, 1.69, 0.9, 0.55, 1.42, 1.05, 0.6, 1.29, 1.29, 1.02, 1.15, 0.75, 0.92, 1.53, 0.63, 1.08, 0.83]
    distances: [205, 224, 256, 322, 320, 201, 225, 392, 431, 334, 307, 257, 253, 187, 325, 182, 185, 259, 244, 289, 256, 369, 357, 384, 224, 509, 365, 172, 458, 482, 372, 412, 250, 456, 721, 294, 509, 406]
  - toward: S. Pedro da Cova
    headway: 17.56
    stops: ["stcp:HSJ9", "stcp:ASP3", "stcp:ENX1", "stcp:ARS4", "stcp:VRZL1", "stcp:RBD1", "stcp:RNH1", "stcp:PQN1", "stcp:VLC1", "stcp:FBC1", "stcp:SRGB1", "stcp:SR2", "stcp:TPT1", "stcp:SCT1", "stcp:STBX1", "stcp:OTH1", "stcp:INFS1", "stcp:ASOT1", "stcp:DAC1", "stcp:CV1", "stcp:CB1", "stcp:VARZ1", "stcp:STO1", "stcp:STCZ1", "stcp:STE1", "stcp:ESTV1", "stcp:BRR1", "stcp:ATSR1", "stcp:BV1", "stcp:C301", "stcp:BH1", "stcp:COVH1", "stcp:RF1", "stcp:SPC1", "stcp:PSL1", "stcp:SPC2"]
    times: [1.2, 2.08, 1.72, 1.32, 1.18, 1.43, 0.89, 0.7, 1.41, 0.77, 0.65, 1.2, 1.84, 1.57, 1.14, 1.08, 0.79, 1.46, 0.75, 0.83, 1.23, 0.86, 0.98, 0.64, 1.32, 0.85, 1.5, 0.93, 0.67, 0.7, 1, 0.87, 0.85, 0.77, 0.55]
    distances: [386, 665, 546, 489, 444, 532, 341, 264, 523, 288, 237, 439, 491, 377, 249, 230, 196, 378, 173, 226, 299, 231, 247, 158, 459, 278, 416, 376, 221, 218, 332, 288, 278, 246, 192]
- id: "805"
  name: Marquês - Rio Tinto (Estação)
  mode: bus
  color: "#a347ff"
  routes:
  - toward: Marquês (via Pedrouços)
    headway: 31.3
    stops: ["stcp:RTE3", "stcp:DPA1", "stcp:MED1", "stcp:CN1", "stcp:PIT1", "stcp:FARM1", "stcp:STG1", "stcp:JPR1", "stcp:CRRS1", "stcp:TVFO1", "stcp:TVBO2", "stcp:FRN2", "stcp:GLV2", "stcp:PIV2", "stcp:TNG2", "stcp:CMPD2", "stcp:PDCM2", "stcp:NATV", "stcp:JFPD2", "stcp:MMAI1", "stcp:ARS7", "stcp:ENX1", "stcp:ARS8", "stcp:RGSM2", "stcp:STJ4", "stcp:BRCC2", "stcp:RCON", "stcp:ANT2", "stcp:MAV2", "stcp:SCR1", "stcp:TXP1", "stcp:MPL7", "stcp:MPL9"]
    times: [1, 1.28, 1.27, 1.22, 1.03, 0.87, 1, 1.08, 1.25, 0.57, 0.55, 1.67, 1.09, 1.07, 0.79, 0.95, 0.89, 1.09, 1.2, 0.86, 1.63, 1.48, 1.13, 1.14, 0.75, 0.72, 1.54, 0.99, 1.95, 1.9, 1.73, 0.69]
    distances: [252, 338, 324, 305, 266, 244, 249, 277, 320, 177, 158, 491, 328, 345, 246, 279, 258, 320, 353, 252, 597, 524, 417, 407, 265, 183, 623, 232, 428, 415, 375, 154]
  - toward: Rio Tinto Estação (via Pedrouços)
    headway: 32.73
    stops: ["stcp:MPL9", "stcp:RALG", "stcp:CAZ", "stcp:SCR4", "stcp:MAV1", "stcp:ANT1", "stcp:RC1", "stcp:BRCC1", "stcp:STJ1", "stcp:RGSM1", "stcp:ROTA2", "stcp:ARS5", "stcp:ENX3", "stcp:JFPD1", "stcp:LCMS1", "stcp:HUMB1", "stcp:TNG1", "stcp:PIV1", "stcp:GLV1", "stcp:FRN1", "stcp:TVBO1", "stcp:TVFO2", "stcp:CRRS2", "stcp:JPR2", "stcp:AALM1", "stcp:STG3", "stcp:FARM2", "stcp:PIT2", "stcp:CN2", "stcp:MED2", "stcp:DPA2", "stcp:RTE4"]
    times: [0.92, 1.32, 1.05, 0.95, 0.77, 2.36, 1.24, 0.92, 2.05, 1.18, 1.57, 1.4, 1.35, 1, 0.88, 1.03, 0.97, 0.77, 1.47, 0.57, 0.57, 1.02, 0.77, 1.18, 0.82, 0.83, 1.1, 1.05, 1.37, 0.6, 1.27]
    distances: [340, 477, 377, 356, 279, 516, 272, 204, 441, 260, 320, 504, 467, 349, 300, 357, 327, 276, 509, 199, 187, 284, 226, 368, 207, 239, 307, 292, 376, 182, 335]
- id: "806"
  name: Marquês - Fânzeres (Metro)
  mode: bus
  color: "#a347ff"
  routes:
  - toward: Venda Nova
    headway: 26.67
    stops: ["stcp:MPL9", "stcp:RALG", "stcp:AUS", "stcp:LIMA1", "stcp:COMB3", "stcp:DC4", "stcp:IANT3", "stcp:AANT1", "stcp:EDRG1", "stcp:CRJ1", "stcp:FSTO1", "stcp:FALC", "stcp:CRT2", "stcp:ESCL", "stcp:SR2", "stcp:TPT1", "stcp:TMEI1", "stcp:AAS1", "stcp:VNEM1", "stcp:MRDR1", "stcp:PCAR1", "stcp:PDEH1", "stcp:TCRZ1", "stcp:PTLH", "stcp:OLB1", "stcp:ASOT3", "stcp:DAC1", "stcp:CV1", "stcp:CB3", "stcp:CABN2", "stcp:FNZ3", "stcp:VDN7"]
    times: [1.03, 0.72, 1.11, 0.85, 1.52, 0.93, 0.84, 1.37, 1.68, 1.09, 0.73, 0.84, 1.53, 1.28, 1.21, 0.5, 1.19, 1.14, 0.78, 0.77, 0.77, 0.83, 0.76, 0.79, 1.24, 1.23, 0.63, 0.73, 1.24, 1.82, 1.51]
    distances: [342, 229, 356, 274, 498, 301, 262, 378, 450, 299, 201, 226, 423, 354, 439, 192, 421, 404, 284, 294, 282, 296, 266, 255, 366, 362, 173, 229, 368, 473, 434]
  - toward: Marquês
    headway: 27.69
    stops: ["stcp:VDN7", "stcp:FNZ4", "stcp:CABN1", "stcp:CB4", "stcp:CV2", "stcp:DAC2", "stcp:ASOT2", "stcp:OLB2", "stcp:TCRZ2", "stcp:PDEH2", "stcp:PCAR2", "stcp:MRDR2", "stcp:VNEM2", "stcp:AAS2", "stcp:SCT2", "stcp:MEIR", "stcp:SR4", "stcp:SRGB3", "stcp:ILH2", "stcp:CRT", "stcp:CHOL2", "stcp:CRJ2", "stcp:EDRG2", "stcp:AANT2", "stcp:IANT4", "stcp:DC5", "stcp:COMB4", "stcp:LIMA2", "stcp:MPL7", "stcp:MPL9"]
    times: [0.77, 1.55, 1.4, 0.5, 0.58, 0.8, 1.43, 0.97, 1.05, 0.9, 0.75, 1.24, 1.06, 1.21, 1.24, 1.28, 1.23, 1.47, 1.19, 1.06, 1.26, 2.09, 1.93, 0.89, 1.17, 1.69, 1.73, 1.04, 0.52]
    distances: [339, 558, 370, 177, 185, 259, 461, 312, 313, 263, 213, 351, 306, 382, 357, 381, 291, 357, 286, 246, 318, 522, 465, 254, 347, 482, 339, 440, 154]
- id: "900"
  name: Cordoaria - Sto. Ovídio
  mode: bus
  color: "#ff7900"
  routes:
  - toward: Cordoaria
    headway: 40
    stops: ["stcp:SO4", "stcp:DJM2", "stcp:BIBG2", "stcp:JD2", "stcp:PDC", "stcp:LGAV2", "stcp:HG3", "stcp:GENT", "stcp:CM3", "stcp:GNR2", "stcp:PLU2", "stcp:ELVG2", "stcp:RBR2", "stcp:RBRI1", "stcp:MRG1", "stcp:ALFG1", "stcp:MON1", "stcp:IGRM1", "stcp:EQ3", "stcp:PAL7", "stcp:HSA6", "stcp:CORD5"]
    times: [2.46, 1.11, 1.31, 1.35, 1.15, 1.74, 2.37, 0.75, 1.23, 1.7, 1.84, 1.53, 0.85, 0.52, 1.38, 1.59, 1.84, 0.65, 1.38, 1.28, 2.59]
    distances: [578, 276, 326, 336, 286, 369, 506, 161, 256, 361, 389, 312, 259, 150, 394, 459, 527, 172, 357, 339, 670]
  - toward: Santo Ovídio
    headway: 40
    stops: ["stcp:CORD5", "stcp:CMO", "stcp:HSA1", "stcp:PAL6", "stcp:EQ4", "stcp:IGRM2", "stcp:MON2", "stcp:ALFG2", "stcp:MRG2", "stcp:RBRI2", "stcp:RBR1", "stcp:ELVG1", "stcp:PLU3", "stcp:GNR3", "stcp:CM5", "stcp:GENT2", "stcp:DSRR1", "stcp:TRBG1", "stcp:LGAV3", "stcp:SRRS3", "stcp:DP5", "stcp:PREP2", "stcp:BIBG1", "stcp:DJM1", "stcp:SO3"]
    times: [1.49, 2.61, 2.33, 2.12, 1.17, 2.54, 1.49, 1.8, 1.06, 1.06, 1.28, 1.33, 1.7, 1.08, 0.91, 1, 2.07, 1.34, 3.2, 1.41, 2.34, 1.61, 2.08, 2.82]
    distances: [260, 479, 427, 380, 198, 576, 331, 405, 237, 251, 299, 347, 395, 268, 216, 239, 508, 313, 483, 225, 363, 247, 303, 419]
- id: "901"
  name: Trindade - Valadares
  mode: bus
  color: "#ff7900"
  routes:
  - toward: Valadares (via Pte. Luis I)
    headway: 27.69
    stops: ["stcp:TRD4", "stcp:AL3", "stcp:MS2", "stcp:RBR1", "stcp:ELVG1", "stcp:PLU3", "stcp:GNR3", "stcp:GENT4", "stcp:CHP1", "stcp:RMOT1", "stcp:RECA1", "stcp:JFAL1", "stcp:DAG1", "stcp:AGRO1", "stcp:AEC1", "stcp:LGM1", "stcp:LGEQ1", "stcp:TFL1", "stcp:MJP1", "stcp:PRMR1", "stcp:LV1", "stcp:COB4", "stcp:AGOM1", "stcp:RMT1", "stcp:QBV1", "stcp:GDR1", "stcp:PTD1", "stcp:RDA1", "stcp:NVL1", "stcp:PCTO1", "stcp:MNH1", "stcp:GJ1", "stcp:AGU1", "stcp:ISS1", "stcp:CAB1", "stcp:SAN1", "stcp:SNG1", "stcp:CRST1", "stcp:ACNT1", "stcp:JP1", "stcp:CPNH1", "stcp:E109", "stcp:VAL1", "stcp:LEIR", "stcp:TPEN", "stcp:SEMR", "stcp:VALE"]
    times: [4.47, 3.94, 2.32, 0.85, 0.89, 1.13, 0.8, 0.91, 1.5, 2.45, 0.69, 0.64, 0.58, 0.42, 0.78, 0.56, 0.73, 0.98, 0.9, 0.88, 0.36, 0.73, 0.98, 1, 1.11, 1.22, 0.78, 1.16, 0.78, 1.39, 0.48, 0.91, 0.68, 1.03, 0.53, 1.1, 0.95, 0.85, 1.18, 0.84, 0.48, 1.35, 1.2, 0.95, 0.85, 1.01]
    distances: [647, 582, 345, 299, 347, 395, 292, 325, 555, 879, 255, 241, 212, 150, 299, 179, 242, 350, 292, 314, 123, 239, 329, 352, 327, 381, 232, 365, 231, 415, 148, 263, 203, 284, 179, 348, 299, 268, 374, 275, 150, 438, 386, 293, 266, 316]
  - toward: Trindade (via Pte. Luis I)
    headway: 27.69
    stops: ["stcp:VALE", "stcp:BNV2", "stcp:AMSE", "stcp:LEIR2", "stcp:COEM", "stcp:VAL", "stcp:CPNH2", "stcp:JP2", "stcp:ACNT2", "stcp:CRST2", "stcp:SNG2", "stcp:SAN2", "stcp:CAB2", "stcp:ISS2", "stcp:AGU2", "stcp:GJ2", "stcp:MNH2", "stcp:PCTO2", "stcp:NVL2", "stcp:PDI2", "stcp:RDA2", "stcp:PTD2", "stcp:GDR2", "stcp:QBV2", "stcp:RMT2", "stcp:LGDM2", "stcp:COB3", "stcp:LV2", "stcp:PRMR2", "stcp:MJP2", "stcp:CDL2", "stcp:LGM2", "stcp:AEC2", "stcp:AGRO2", "stcp:VTC2", "stcp:FTN2", "stcp:CAVE4", "stcp:LGAJ3", "stcp:SRP", "stcp:RMOT2", "stcp:CHP2", "stcp:GENT5", "stcp:GNR2", "stcp:PLU2", "stcp:ELVG2", "stcp:RBR2", "stcp:MS1", "stcp:SBNT3", "stcp:PRDJ2", "stcp:MCBL1", "stcp:TRD4"]
    times: [0.65, 1.12, 0.63, 1.12, 1.04, 0.98, 1.15, 1.02, 1.04, 0.98, 1.23, 0.56, 1.08, 0.74, 0.69, 0.5, 1.53, 0.95, 0.82, 0.78, 0.84, 0.99, 0.99, 0.83, 0.57, 0.68, 0.51, 0.68, 0.91, 0.94, 0.38, 1.89, 0.93, 1.74, 0.58, 0.77, 0.47, 1.59, 0.85, 2.25, 1.24, 1.16, 1.39, 1.51, 1.25, 1.58, 0.96, 2.92, 0.76, 1.98]
    distances: [189, 324, 178, 315, 301, 269, 350, 297, 299, 278, 348, 163, 529, 220, 195, 155, 458, 291, 239, 229, 252, 287, 296, 296, 194, 237, 183, 241, 320, 327, 131, 502, 259, 436, 157, 201, 112, 403, 224, 579, 325, 297, 361, 389, 312, 351, 191, 480, 179, 372]
- id: "902"
  name: Boavista - Lavadores
  mode: bus
  color: "#ff7900"
  routes:
  - toward: Boavista (via Pte. Arrábida)
    headway: 23.23
    stops: ["stcp:LVP", "stcp:JGD2", "stcp:ELV2", "stcp:ACB2", "stcp:PIC2", "stcp:FTS2", "stcp:ALUM2", "stcp:JMA", "stcp:BGJ2", "stcp:SCC2", "stcp:ESPH2", "stcp:QCMN2", "stcp:RTV2", "stcp:RFL2", "stcp:TFL2", "stcp:CDL2", "stcp:LGM2", "stcp:AH", "stcp:28J2", "stcp:CCB2", "stcp:ARRB2", "stcp:JA2", "stcp:CHAS2", "stcp:NOC", "stcp:GONS2", "stcp:1BS3", "stcp:BS1", "stcp:BCM2", "stcp:CMS6"]
    times: [0.77, 0.63, 0.63, 1.2, 0.48, 1.28, 0.83, 1.01, 0.92, 1.36, 1.57, 1.04, 1.08, 1.72, 1.61, 0.53, 1.07, 0.6, 0.8, 1.28, 1.19, 1.68, 2.31, 8.89, 1.45, 1.28, 1.59, 0.93]
    distances: [218, 185, 173, 342, 135, 368, 205, 259, 220, 345, 392, 257, 276, 438, 411, 131, 271, 157, 206, 319, 288, 428, 569, 2241, 426, 347, 453, 265]
  - toward: Lavadores (via Pte. Arrábida)
    headway: 23.23
    stops: ["stcp:CMS2", "stcp:BCM5", "stcp:BS8", "stcp:PRG3", "stcp:JM1", "stcp:GGT3", "stcp:CHAS1", "stcp:NOC", "stcp:ARRB1", "stcp:CCB1", "stcp:28J1", "stcp:EC", "stcp:LGM1", "stcp:LGEQ1", "stcp:TFL1", "stcp:RFL1", "stcp:RTV1", "stcp:QCMN1", "stcp:ESPH1", "stcp:SCC1", "stcp:BGJ1", "stcp:CCL", "stcp:ALUM1", "stcp:FTS1", "stcp:PIC1", "stcp:ACB1", "stcp:ELV1", "stcp:JGD1", "stcp:LVP"]
    times: [1.69, 3.38, 2.65, 0.97, 0.93, 6.76, 0.71, 1.84, 0.73, 0.55, 0.97, 0.77, 0.72, 0.92, 1.7, 1.26, 1, 1.73, 0.65, 1.43, 1.04, 0.58, 1.22, 0.68, 0.92, 0.6, 0.63, 0.81]
    distances: [287, 630, 517, 371, 331, 2495, 259, 692, 258, 204, 361, 320, 179, 242, 440, 339, 253, 460, 162, 388, 266, 154, 407, 235, 300, 197, 220, 264]
- id: "903"
  name: Boavista - Vilar do Paraíso
  mode: bus
  color: "#ff7900"
  routes:
  - toward: Boavista (via Pte. Arrábida)
    headway: 13.33
    stops: ["stcp:VPRS2", "stcp:JFVP2", "stcp:ALRD2", "stcp:QTR4", "stcp:FCAS2", "stcp:LBM", "stcp:ACDR2", "stcp:BRC2", "stcp:BRIB2", "stcp:GAZ2", "stcp:CDPD", "stcp:SO4", "stcp:DJM2", "stcp:BIBG2", "stcp:JD2", "stcp:PDC", "stcp:LGAV2", "stcp:BRRS", "stcp:TCVC", "stcp:ALPR1", "stcp:VDV2", "stcp:INFH2", "stcp:TELH2", "stcp:GSHP2", "stcp:MAKR4", "stcp:AKI2", "stcp:HRC2", "stcp:RFON2", "stcp:APRD3", "stcp:CMSM1", "stcp:BVC2", "stcp:LV4", "stcp:PRMR2", "stcp:MJP2", "stcp:CDL2", "stcp:LGM2", "stcp:AH", "stcp:28J2", "stcp:CCB2", "stcp:ARRB2", "stcp:JA2", "stcp:CHAS2", "stcp:NOC", "stcp:GONS2", "stcp:1BS3", "stcp:BS1", "stcp:BCM2", "stcp:CMS6"]
    times: [0.76, 1.01, 1.39, 1.26, 1.84, 1.68, 1.35, 0.83, 1.13, 1.35, 1.18, 2.38, 1.08, 1.27, 1.31, 1.12, 1.39, 1.03, 0.85, 1.43, 1.07, 2.23, 1.47, 1.83, 1.11, 1, 0.96, 1.19, 1.27, 1.2, 0.89, 0.79, 1.12, 1.15, 0.46, 0.98, 0.55, 0.73, 1.17, 1.1, 1.53, 2.12, 8.15, 1.5, 1.31, 1.65, 0.96]
    distances: [193, 251, 351, 308, 458, 418, 317, 180, 273, 300, 298, 578, 276, 326, 336, 286, 362, 269, 210, 365, 265, 571, 371, 463, 280, 250, 240, 306, 325, 297, 224, 241, 320, 328, 131, 271, 157, 206, 319, 288, 428, 569, 2242, 426, 347, 453, 262]
  - toward: Vilar do Paraíso
    headway: 13.58
    stops: ["stcp:CMS2", "stcp:BCM5", "stcp:BS8", "stcp:PRG3", "stcp:JM1", "stcp:GGT3", "stcp:CHAS3", "stcp:JA1", "stcp:ARRB3", "stcp:CCB1", "stcp:28J1", "stcp:EC", "stcp:LGM1", "stcp:LGEQ1", "stcp:TFL1", "stcp:MJP1", "stcp:PRMR1", "stcp:LV1", "stcp:COB6", "stcp:RGR1", "stcp:APRD1", "stcp:RFON1", "stcp:HRC1", "stcp:AKI1", "stcp:MAKR3", "stcp:GSHP1", "stcp:TELH1", "stcp:INFH1", "stcp:SRRS1", "stcp:DP5", "stcp:PREP2", "stcp:BIBG1", "stcp:DJM1", "stcp:SO2", "stcp:ARR", "stcp:FMPT", "stcp:GAZ1", "stcp:BRIB1", "stcp:BRC1", "stcp:ACDR1", "stcp:LBM1", "stcp:FCAS1", "stcp:QTR3", "stcp:ALRD1", "stcp:JFVP1", "stcp:VPRS1"]
    times: [1.05, 2.1, 1.63, 1.18, 1.12, 8.43, 1.61, 1.18, 0.65, 0.65, 1.19, 0.92, 0.75, 0.94, 1.32, 1.2, 1.15, 0.81, 0.86, 1.18, 1.17, 0.95, 0.95, 1.1, 2.01, 1.4, 1.86, 1.63, 1.13, 1.33, 0.91, 1.17, 1.71, 1.16, 1.52, 0.81, 0.78, 0.6, 1.14, 1.24, 2.26, 1.31, 1.62, 0.86, 1.19]
    distances: [299, 630, 517, 371, 331, 2567, 494, 351, 201, 204, 361, 320, 179, 242, 350, 292, 314, 201, 232, 307, 325, 255, 249, 286, 536, 368, 497, 422, 303, 363, 247, 303, 454, 331, 435, 235, 214, 168, 332, 355, 500, 290, 365, 196, 253]
- id: "904"
  name: Bolhão - Coimbrões
  mode: bus
  color: "#ff7900"
  routes:
  - toward: Trindade
    headway: 18.95
    stops: ["stcp:QBV2", "stcp:RMT2", "stcp:LGDM2", "stcp:COB3", "stcp:COB6", "stcp:RGR1", "stcp:APRD1", "stcp:MRI1", "stcp:GA1", "stcp:DV2", "stcp:DVE1", "stcp:DISP2", "stcp:TRBG2", "stcp:HGAI1", "stcp:CMG1", "stcp:GENT3", "stcp:JMRR2", "stcp:QSPL2", "stcp:ESPL2", "stcp:DQL1", "stcp:ALXH3", "stcp:BTLH1", "stcp:PRDJ", "stcp:TRD3"]
    times: [1.54, 1.07, 1.28, 0.49, 0.82, 1.1, 0.82, 1.38, 0.64, 1.38, 1.6, 1.11, 1.13, 1.65, 1.67, 0.88, 1.05, 1.93, 3.99, 1.13, 0.8, 1.84, 2.37]
    distances: [295, 194, 237, 149, 232, 307, 228, 395, 181, 389, 444, 306, 330, 462, 400, 211, 253, 466, 933, 251, 198, 438, 540]
  - toward: Coimbrões (via Pte. Infante)
    headway: 20.57
    stops: ["stcp:TRD3", "stcp:AL3", "stcp:LPDZ", "stcp:BTLH5", "stcp:ESPL1", "stcp:QSPL1", "stcp:JMRR1", "stcp:GENT2", "stcp:DSRR1", "stcp:TRBG1", "stcp:DISP1", "stcp:DVE2", "stcp:MRI2", "stcp:APRD2", "stcp:CMSM1", "stcp:BVC2", "stcp:LV1", "stcp:COB4", "stcp:AGOM1", "stcp:RMT1", "stcp:QBV1"]
    times: [2.04, 1.86, 1.78, 2.56, 1.33, 1.26, 0.56, 0.78, 1.63, 1.44, 1.83, 0.91, 0.61, 1.09, 1.06, 1.49, 0.46, 0.92, 1.28, 1.28]
    distances: [669, 768, 565, 789, 421, 379, 175, 239, 508, 414, 503, 254, 169, 315, 297, 435, 123, 239, 329, 352]
- id: "905"
  name: Bolhão - Monte da Virgem
  mode: bus
  color: "#ff7900"
  routes:
  - toward: Monte da Virgem (via Pte. Infante)
    headway: 14.12
    stops: ["stcp:TRD3", "stcp:AL3", "stcp:LPDZ", "stcp:BTLH5", "stcp:ESPL1", "stcp:QSPL1", "stcp:JMRR1", "stcp:GENT2", "stcp:DSRR1", "stcp:TRBG1", "stcp:LGAV3", "stcp:BRRS", "stcp:TCVC", "stcp:ALPR1", "stcp:VDV2", "stcp:SRRS1", "stcp:CSSR1", "stcp:LGET1", "stcp:SO1", "stcp:CCC3", "stcp:CRVL1", "stcp:RTP3", "stcp:EBSR1", "stcp:SRD1", "stcp:EMZ1", "stcp:HSS1", "stcp:MV1"]
    times: [2.02, 1.84, 1.77, 2.55, 1.32, 1.25, 0.55, 0.78, 1.62, 1.34, 1.14, 1.09, 0.88, 1.52, 1.6, 1.52, 1.18, 1.36, 0.96, 0.69, 0.86, 0.79, 1.15, 0.72, 1.34, 0.7]
    distances: [669, 603, 565, 789, 421, 379, 175, 239, 508, 313, 285, 269, 210, 365, 372, 368, 279, 318, 280, 203, 246, 238, 326, 214, 379, 195]
  - toward: Trindade
    headway: 14.4
    stops: ["stcp:HSS2", "stcp:EMZ2", "stcp:SRD2", "stcp:EBSR2", "stcp:RTP2", "stcp:CRVL", "stcp:CCC2", "stcp:SO2", "stcp:LGET2", "stcp:CSSR2", "stcp:SRRS2", "stcp:LGAV1", "stcp:HGAI1", "stcp:CMG1", "stcp:GENT3", "stcp:JMRR2", "stcp:QSPL2", "stcp:ESPL2", "stcp:DQL1", "stcp:ALXH3", "stcp:BTLH1", "stcp:PRDJ", "stcp:TRD3"]
    times: [1.47, 1.06, 1.01, 1.01, 1.14, 0.93, 1.1, 1.28, 1.33, 1.42, 1.8, 1.57, 2.19, 1.66, 0.88, 1.04, 1.92, 3.96, 1.12, 0.79, 1.83, 2.35]
    distances: [349, 251, 242, 231, 274, 214, 273, 269, 275, 304, 383, 343, 462, 400, 211, 253, 466, 933, 251, 198, 439, 538]
- id: "906"
  name: Trindade - Madalena
  mode: bus
  color: "#ff7900"
  routes:
  - toward: Madalena (via Pte. Luis I)
    headway: 27.69
    stops: ["stcp:TRD4", "stcp:AL3", "stcp:MS2", "stcp:RBR1", "stcp:ELVG1", "stcp:PLU3", "stcp:GNR3", "stcp:GENT4", "stcp:CHP1", "stcp:RMOT1", "stcp:RECA1", "stcp:JFAL1", "stcp:DAG1", "stcp:AGRO1", "stcp:AEC1", "stcp:LGM1", "stcp:LGEQ1", "stcp:TFL1", "stcp:MJP1", "stcp:PRMR1", "stcp:LV1", "stcp:COB4", "stcp:AGOM1", "stcp:RMT1", "stcp:QBV1", "stcp:GDR1", "stcp:PTD1", "stcp:RDA1", "stcp:NVL1", "stcp:PCTO1", "stcp:MNH1", "stcp:GJ1", "stcp:AGU1", "stcp:ISS1", "stcp:CAB3", "stcp:JSP", "stcp:MTE", "stcp:TLR", "stcp:TAN", "stcp:CVO", "stcp:ALNV1", "stcp:NZ1", "stcp:RMAR1", "stcp:PMS1", "stcp:MVTO1", "stcp:CERR1", "stcp:PRQC1", "stcp:RCH1", "stcp:ACH1", "stcp:RZAM1", "stcp:RRDL1", "stcp:MDL1", "stcp:MDLP"]
    times: [4.41, 3.88, 2.29, 0.85, 0.9, 1.13, 0.8, 0.91, 1.5, 2.45, 0.69, 0.64, 0.58, 0.42, 0.78, 0.55, 0.72, 0.97, 0.88, 0.87, 0.35, 0.72, 0.97, 0.98, 1.11, 1.22, 0.78, 1.16, 0.78, 1.38, 0.48, 0.91, 0.68, 1.03, 0.53, 0.66, 0.87, 0.47, 0.61, 0.54, 0.54, 0.68, 0.84, 0.72, 0.77, 0.92, 1.03, 1.12, 0.82, 0.96, 0.77, 0.57]
    distances: [647, 582, 343, 300, 347, 395, 292, 332, 552, 880, 255, 241, 212, 150, 299, 179, 242, 350, 292, 314, 123, 239, 329, 352, 327, 381, 232, 365, 231, 415, 148, 263, 203, 305, 223, 153, 367, 198, 261, 235, 230, 285, 367, 318, 326, 390, 436, 407, 430, 422, 328, 180]
  - toward: Trindade (via Pte. Luis I)
    headway: 27.69
    stops: ["stcp:MDLP", "stcp:MDL2", "stcp:RRDL2", "stcp:RZAM2", "stcp:ACH2", "stcp:RCH2", "stcp:PRQC2", "stcp:CERR2", "stcp:RPR", "stcp:MVTO2", "stcp:PMS2", "stcp:RMAR2", "stcp:NZ2", "stcp:ALNV2", "stcp:CVO2", "stcp:MDLI2", "stcp:SAN3", "stcp:JSP2", "stcp:CAB4", "stcp:ISS2", "stcp:AGU2", "stcp:GJ2", "stcp:MNH2", "stcp:PCTO2", "stcp:NVL2", "stcp:PDI2", "stcp:RDA2", "stcp:PTD2", "stcp:GDR2", "stcp:QBV2", "stcp:RMT2", "stcp:LGDM2", "stcp:COB3", "stcp:LV2", "stcp:PRMR2", "stcp:MJP2", "stcp:CDL2", "stcp:LGM2", "stcp:AEC2", "stcp:AGRO2", "stcp:VTC2", "stcp:FTN2", "stcp:CAVE4", "stcp:LGAJ3", "stcp:SRP", "stcp:RMOT2", "stcp:CHP2", "stcp:GENT5", "stcp:GNR2", "stcp:PLU2", "stcp:ELVG2", "stcp:RBR2", "stcp:MS1", "stcp:SBNT3", "stcp:PRDJ2", "stcp:MCBL1", "stcp:TRD4"]
    times: [0.43, 0.89, 1.07, 0.89, 1.15, 1.17, 1.12, 0.92, 0.33, 0.66, 0.99, 0.75, 0.61, 0.41, 0.65, 0.76, 0.41, 0.61, 0.79, 0.77, 0.7, 0.53, 1.58, 0.98, 0.84, 0.81, 0.88, 1.01, 1.03, 0.83, 0.57, 0.69, 0.52, 0.69, 0.92, 0.94, 0.39, 1.9, 0.94, 1.76, 0.59, 0.78, 0.47, 1.6, 0.86, 2.27, 1.25, 1.17, 1.41, 1.52, 1.26, 1.58, 0.96, 2.92, 0.76, 1.98]
    distances: [174, 338, 415, 343, 439, 436, 444, 349, 133, 256, 369, 287, 234, 160, 255, 287, 163, 225, 519, 220, 195, 155, 458, 291, 239, 229, 252, 287, 296, 296, 194, 237, 183, 241, 320, 327, 131, 502, 259, 436, 157, 201, 112, 403, 224, 579, 325, 297, 361, 389, 312, 351, 191, 480, 179, 370]
- id: "907"
  name: Boavista - Vila d'Este
  mode: bus
  color: "#ff7900"
  routes:
  - toward: Boavista (via Pte. Arrábida)
    headway: 18
    stops: ["stcp:VDE", "stcp:UVDE2", "stcp:MIM2", "stcp:SALM2", "stcp:MV2", "stcp:HSS2", "stcp:EMZ2", "stcp:SRD2", "stcp:EBSR2", "stcp:RTP2", "stcp:CRVL", "stcp:CCC2", "stcp:SO2", "stcp:LGET2", "stcp:CSSR2", "stcp:SRRS2", "stcp:BRRS", "stcp:TCVC", "stcp:ALPR1", "stcp:VDV2", "stcp:INFH2", "stcp:TELH2", "stcp:GSHP2", "stcp:MAKR6", "stcp:RSMT2", "stcp:TMTS2", "stcp:RMT3", "stcp:LGDM2", "stcp:COB3", "stcp:LV2", "stcp:PRMR2", "stcp:MJP2", "stcp:CDL2", "stcp:LGM2", "stcp:AH", "stcp:28J2", "stcp:CCB2", "stcp:ARRB2", "stcp:JA2", "stcp:CHAS2", "stcp:NOC", "stcp:GONS2", "stcp:BS9"]
    times: [1.18, 0.92, 1.41, 1.52, 0.88, 1.31, 0.92, 0.9, 0.89, 1, 0.82, 0.97, 1, 1.05, 1.13, 1.01, 0.97, 0.79, 1.34, 1.02, 2.1, 1.39, 1.82, 1.07, 0.76, 1.14, 0.68, 0.84, 0.71, 0.95, 1.25, 1.3, 0.52, 0.77, 0.43, 0.58, 0.92, 0.86, 1.21, 1.67, 6.41, 1.19]
    distances: [324, 243, 384, 426, 233, 349, 250, 242, 231, 274, 214, 273, 269, 275, 304, 269, 269, 210, 366, 265, 571, 371, 523, 322, 213, 330, 207, 237, 183, 241, 320, 328, 131, 271, 157, 206, 319, 288, 428, 569, 2241, 390]
  - toward: Vila d'Este (via Pte. Arrábida)
    headway: 18.46
    stops: ["stcp:BS9", "stcp:GONS1", "stcp:GGT3", "stcp:CHAS1", "stcp:NOC", "stcp:ARRB1", "stcp:CCB1", "stcp:28J1", "stcp:EC", "stcp:LGM1", "stcp:LGEQ1", "stcp:TFL1", "stcp:MJP1", "stcp:PRMR1", "stcp:LV1", "stcp:COB4", "stcp:AGOM1", "stcp:RMT1", "stcp:TMTS1", "stcp:RSMT1", "stcp:MAKR5", "stcp:GSHP1", "stcp:TELH1", "stcp:INFH1", "stcp:SRRS1", "stcp:CSSR1", "stcp:LGET1", "stcp:SO1", "stcp:CCC1", "stcp:ROSA1", "stcp:RTP1", "stcp:EBSR1", "stcp:SRD1", "stcp:EMZ1", "stcp:HSS1", "stcp:MV3", "stcp:SALM1", "stcp:MIM1", "stcp:UVDE1", "stcp:VDES", "stcp:VDE"]
    times: [1.21, 0.88, 5.94, 0.62, 1.62, 0.65, 0.48, 0.85, 0.68, 0.78, 1, 1.38, 1.24, 1.21, 0.51, 0.73, 1.03, 1.14, 0.77, 1.08, 1.65, 1.31, 1.75, 1.54, 1.29, 0.99, 1.15, 0.95, 1.44, 0.86, 0.72, 1.13, 0.72, 1.32, 0.92, 1.02, 1.09, 1.06, 1.03, 1.1]
    distances: [512, 367, 2495, 259, 692, 258, 204, 361, 320, 179, 242, 350, 292, 314, 123, 239, 329, 367, 250, 355, 529, 368, 497, 422, 368, 279, 318, 294, 417, 255, 226, 326, 214, 379, 267, 305, 320, 318, 290, 318]
- id: ZC
  name: Estádio do Dragão - Areias
  mode: bus
  color: "#187ec2"
  routes:
  - toward: Estádio do Dragão
    headway: 34.29
    stops: ["stcp:AREI2", "stcp:JD4", "stcp:PNG4", "stcp:TVA2", "stcp:AZV", "stcp:LGT2", "stcp:RAZ", "stcp:BNJ1", "stcp:ICAM2", "stcp:MCAM2", "stcp:BFAL2", "stcp:CHOL2", "stcp:CRJ2", "stcp:EDRG2", "stcp:AANT5"]
    times: [0.65, 1.08, 1.12, 1.05, 0.58, 0.82, 0.7, 1.88, 0.68, 0.88, 1.6, 1.25, 2.05, 0.65]
    distances: [235, 371, 386, 391, 190, 289, 232, 484, 175, 223, 382, 318, 522, 250]
  - toward: Areias
    headway: 34.29
    stops: ["stcp:AANT5", "stcp:EDRG1", "stcp:CRJ1", "stcp:PCRJ1", "stcp:JFC", "stcp:FSTO1", "stcp:BFAL1", "stcp:MCAM3", "stcp:ICAM1", "stcp:QBNJ2", "stcp:TBNJ2", "stcp:PINC2", "stcp:CMP5", "stcp:NDA1", "stcp:EDP1", "stcp:FRX3", "stcp:RSH", "stcp:SP3", "stcp:MERL", "stcp:VML", "stcp:LGT1", "stcp:AZV1", "stcp:TVA1", "stcp:PNG3", "stcp:JD1", "stcp:AREI"]
    times: [2.17, 1.5, 1.03, 1.25, 0.78, 1.05, 0.67, 0.75, 1.68, 0.82, 0.72, 1.42, 1.05, 1.52, 0.6, 0.68, 1.05, 0.6, 0.45, 0.85, 0.55, 0.78, 1.12, 1.07, 0.85]
    distances: [569, 450, 314, 402, 234, 319, 205, 228, 514, 247, 221, 444, 333, 456, 186, 239, 367, 228, 155, 301, 188, 292, 383, 380, 298]
- id: ZF
  name: Valadares (Estação) - Francelos
  mode: bus
  color: "#ff7900"
  routes:
  - toward: Valadares (Estação)
    headway: 36
    stops: ["stcp:FRC", "stcp:FRCL2", "stcp:ISG2", "stcp:ACBL2", "stcp:VGM2", "stcp:ISNT2", "stcp:NTRT2", "stcp:PMEL2", "stcp:RCD2", "stcp:BELA2", "stcp:BCH2", "stcp:CDFT2", "stcp:JP1", "stcp:CPNH1", "stcp:E109", "stcp:VAL1", "stcp:VAL"]
    times: [0.95, 0.82, 0.55, 0.72, 0.9, 0.9, 0.72, 0.6, 0.92, 1.08, 0.87, 1.15, 0.65, 0.35, 1.03, 0.8]
    distances: [351, 340, 224, 285, 409, 373, 308, 262, 391, 445, 358, 474, 275, 150, 438, 323]
  - toward: Francelos
    headway: 36
    stops: ["stcp:VAL", "stcp:CPNH2", "stcp:JP3", "stcp:CDFT1", "stcp:BCH1", "stcp:BELA1", "stcp:RCD1", "stcp:PMEL1", "stcp:NTRT1", "stcp:ISNT1", "stcp:VGM1", "stcp:ACBL1", "stcp:ISG1", "stcp:FRCL1", "stcp:FRC"]
    times: [0.75, 0.95, 1.12, 1, 1.18, 1.07, 0.65, 0.8, 0.9, 0.97, 0.9, 0.48, 1, 1.23]
    distances: [269, 364, 395, 353, 435, 417, 235, 297, 374, 351, 294, 191, 375, 341]
changes:
- {from: "stcp:AAL4", to: "stcp:AAL2", time: 0}
- {from: "stcp:AAL1", to: "stcp:AAL2", time: 0}
- {from: "stcp:AAL4", to: "stcp:AAL1", time: 0}
- {from: "stcp:AAL2", to: "stcp:AAL1", time: 0}
- {from: "stcp:AAL1", to: "stcp:AAL4", time: 0}
- {from: "stcp:AAL2", to: "stcp:AAL4", time: 0}
water:
- shore: [[-12722, 21592], [-12509, 21348], [-12337, 21934], [-12737, 22255], [-12677, 21892], [-13115, 21526], [-12904, 22496], [-13856, 24306], [-13851, 25411], [-14481, 26191], [-13668, 30356], [-82439, 30356], [-82439, -19682], [-2955, -19682], [-2472, -17205], [-2613, -16047], [-3517, -14229], [-3522, -9606], [-4099, -7947], [-4124, -6482], [-4468, -6151], [-4670, -4725], [-4407, -3969], [-4657, -3726], [-4407, -3732], [-4376, -3784], [-4194, -3904], [-3867, -3816], [-3854, -3857], [-3894, -3901], [-4126, -4012], [-4095, -4247], [-4118, -4369], [-4072, -4403], [-3929, -4404], [-3813, -4505], [-3568, -4287], [-3100, -4001], [-3062, -3946], [-3039, -3982], [-2898, -3901], [-2919, -3860], [-2862, -3830], [-2833, -3854], [-2775, -3719], [-2782, -3716], [-2718, -3611], [-2643, -3619], [-2345, -3475], [-2035, -3396], [-1906, -3416], [-1694, -3605], [-1499, -3712], [-1054, -3837], [-925, -3843], [-758, -3926], [-538, -4194], [-498, -4289], [-402, -4339], [17, -4372], [414, -4252], [464, -4203], [1086, -4059], [1363, -4109], [1384, -4159], [1438, -4173], [1562, -4379], [1746, -4447], [2116, -4377], [2112, -4347], [2275, -4253], [2557, -4132], [2713, -4111], [2764, -4144], [2882, -4111], [3062, -4225], [3308, -4441], [3389, -4775], [3427, -4809], [3399, -4914], [3530, -5455], [3619, -5595], [3644, -5751], [3702, -5801], [3710, -5864], [3809, -5953], [4033, -6025], [4636, -6058], [5076, -6138], [5443, -6287], [5574, -6376], [5743, -6731], [6116, -7248], [6152, -7373], [6310, -7609], [6449, -7949], [6777, -8183], [6797, -8255], [7011, -8463], [7193, -8711], [7440, -9260], [7672, -10261], [7790, -10530], [7788, -10636], [7914, -10917], [7938, -11085], [7979, -11118], [8083, -11349], [8387, -11690], [8492, -11760], [8790, -11872], [8795, -11905], [9170, -11983], [9641, -11970], [9643, -11960], [9996, -11902], [10452, -11897], [10726, -11797], [10723, -11770], [10784, -11752], [10763, -11684], [10797, -11670], [10766, -11652], [10786, -11638], [10755, -11620], [10776, -11605], [10745, -11588], [10765, -11573], [10734, -11555], [10754, -11540], [10723, -11523], [10744, -11509], [10713, -11491], [10733, -11476], [10669, -11430], [10581, -11455], [10529, -11514], [10419, -11516], [10078, -11643], [9519, -11718], [8889, -11674], [8648, -11550], [8517, -11440], [8234, -11074], [8153, -10810], [8094, -10711], [8048, -10481], [7965, -10246], [7926, -9953], [8046, -9924], [7928, -9892], [7835, -9617], [7774, -9533], [7671, -8932], [7542, -8731], [7458, -8460], [7199, -8166], [7102, -8109], [7054, -8013], [6804, -7892], [6814, -7840], [6722, -7789], [6529, -7520], [6409, -7170], [6254, -6861], [6034, -6542], [5858, -6378], [5669, -6040], [5282, -5829], [4992, -5818], [4731, -5737], [4631, -5742], [4630, -5751], [4524, -5772], [4300, -5717], [4142, -5622], [3965, -5455], [3812, -5215], [3800, -5042], [3686, -4641], [3606, -4495], [3606, -4380], [3527, -4094], [3438, -3946], [3134, -3757], [3107, -3733], [3113, -3681], [3042, -3685], [3007, -3649], [2974, -3694], [2874, -3731], [2712, -3705], [2460, -3738], [2337, -3823], [2100, -4088], [1670, -4135], [1567, -4098], [1329, -3932], [1151, -3891], [768, -3939], [419, -4059], [-49, -4114], [-328, -3994], [-849, -3594], [-1105, -3580], [-1233, -3502], [-1328, -3493], [-1513, -3343], [-1744, -3221], [-2024, -3184], [-2086, -3179], [-2283, -3235], [-2721, -3189], [-2897, -3252], [-3097, -3260], [-3211, -3230], [-3590, -3386], [-3934, -3348], [-4144, -3241], [-4203, -3287], [-4263, -3279], [-4319, -3298], [-4336, -3398], [-4430, -3305], [-4840, -3279], [-4991, -3330], [-5093, -3387], [-5124, -3359], [-5367, -3572], [-5387, -3537], [-5147, -3285], [-5147, -3316], [-5022, -3247], [-5086, -3113], [-5167, -3113], [-6014, -1960], [-6557, -107], [-6882, 234], [-7356, -59], [-7969, 179], [-7777, -401], [-7799, -493], [-8066, 220], [-7689, 1542], [-8543, 3143], [-8532, 5447], [-8933, 5671], [-9598, 7324], [-9140, 9026], [-10625, 14829], [-10483, 17478], [-10969, 18086], [-11279, 17748], [-11707, 18445], [-11727, 19861], [-12737, 21572], [-12722, 21592]]
shapes:
- {from: "metro:5724", to: "metro:5744", via: [[-3412, 1908], [-3309, 4344], [-3481, 6228], [-3617, 6810]]}
- {from: "metro:5744", to: "metro:5742", via: [[-5400, 10374], [-6587, 12037]]}
- {from: "metro:5740", to: "metro:5749", via: [[-8678, 16037]]}
- {from: "metro:5749", to: "metro:5752", via: [[-9253, 18169], [-9468, 18788], [-10112, 19680]]}
- {from: "metro:5745", to: "metro:5746", via: [[-11644, 21845]]}
- {from: "stcp:INF1", to: "stcp:ALFG1", via: [[-317, -3936], [-441, -3829], [-517, -3738]]}
- {from: "stcp:ALFG1", to: "stcp:MON3", via: [[-848, -3583]]}
- {from: "stcp:MON3", to: "stcp:CAIS1", via: [[-1090, -3580], [-1231, -3500], [-1318, -3478]]}
- {from: "stcp:MCE3", to: "stcp:BIC3", via: [[-1576, -3269]]}
- {from: "stcp:BIC3", to: "stcp:PARR3", via: [[-2089, -3167]]}
- {from: "stcp:PARR3", to: "stcp:ENCO3", via: [[-2306, -3214], [-2372, -3212]]}
- {from: "stcp:ENCO3", to: "stcp:OURO3", via: [[-2633, -3166]]}
- {from: "stcp:OURO3", to: "stcp:FLU2", via: [[-2918, -3232], [-3187, -3183]]}
- {from: "stcp:FLU2", to: "stcp:DL5", via: [[-3312, -3172], [-3589, -3356], [-3621, -3360]]}
- {from: "stcp:DL5", to: "stcp:CNT3", via: [[-3872, -3278], [-4115, -3215]]}
- {from: "stcp:CNT3", to: "stcp:PASS", via: [[-4328, -3284], [-4351, -3286]]}
- {from: "stcp:PASS2", to: "stcp:CNT4", via: [[-4341, -3286]]}
- {from: "stcp:CNT4", to: "stcp:DL6", via: [[-4117, -3215], [-3870, -3279]]}
- {from: "stcp:DL6", to: "stcp:FLU6", via: [[-3600, -3359], [-3303, -3167]]}
- {from: "stcp:FLU6", to: "stcp:OURO4", via: [[-2904, -3232]]}
- {from: "stcp:OURO4", to: "stcp:ENCO4", via: [[-2623, -3167]]}
- {from: "stcp:ENCO4", to: "stcp:PARR4", via: [[-2338, -3216], [-2264, -3208], [-2124, -3167]]}
- {from: "stcp:PARR4", to: "stcp:BIC4", via: [[-2094, -3167]]}
- {from: "stcp:BIC4", to: "stcp:MCE4", via: [[-1634, -3248], [-1575, -3272]]}
- {from: "stcp:MCE4", to: "stcp:CAIS2", via: [[-1392, -3399]]}
- {from: "stcp:CAIS2", to: "stcp:MON4", via: [[-1312, -3481], [-1232, -3500], [-1092, -3579]]}
- {from: "stcp:MON4", to: "stcp:ALFG5", via: [[-871, -3578]]}
- {from: "stcp:ALFG5", to: "stcp:INF1", via: [[-519, -3737], [-443, -3827], [-317, -3937]]}
- {from: "stcp:CLRG", to: "stcp:CORD8", via: [[-67, -3484], [-165, -3409]]}
- {from: "stcp:PAL6", to: "stcp:EQ4", via: [[-827, -3505], [-1086, -3539], [-1107, -3533]]}
- {from: "stcp:EQ4", to: "stcp:IGRM2", via: [[-1221, -3403]]}
- {from: "stcp:IGRM2", to: "stcp:MCE3", via: [[-1389, -3398]]}
- {from: "stcp:MCE4", to: "stcp:IGRM1", via: [[-1390, -3401]]}
- {from: "stcp:IGRM1", to: "stcp:EQ3", via: [[-1223, -3406]]}
- {from: "stcp:EQ3", to: "stcp:PAL7", via: [[-1094, -3539]]}
- {from: "stcp:MFZ2", to: "stcp:UC2", via: [[-4929, -2508], [-4863, -2456], [-4838, -2472], [-4801, -2466]]}
- {from: "stcp:PG2", to: "stcp:FLUN2", via: [[-3527, -2873], [-3381, -2778], [-3346, -2764]]}
- {from: "stcp:FLUN2", to: "stcp:PLM2", via: [[-3314, -2759], [-3139, -2762]]}
- {from: "stcp:PLM2", to: "stcp:LRD2", via: [[-2991, -2625], [-2941, -2581], [-2838, -2542]]}
- {from: "stcp:LRD2", to: "stcp:JB2", via: [[-2418, -2501]]}
- {from: "stcp:PLNT2", to: "stcp:GGT2", via: [[-1743, -2729]]}
- {from: "stcp:GGT2", to: "stcp:JM2", via: [[-1497, -2707]]}
- {from: "stcp:PRG6", to: "stcp:PAL4", via: [[-938, -2708], [-906, -2841], [-917, -2912], [-877, -3150]]}
- {from: "stcp:PAL4", to: "stcp:HSA", via: [[-598, -3264], [-472, -3295], [-456, -3306]]}
- {from: "stcp:HSA", to: "stcp:CORD7", via: [[-426, -3430], [-407, -3438], [-225, -3406], [-197, -3559], [-182, -3578]]}
- {from: "stcp:CORD7", to: "stcp:PRFL1", via: [[-41, -3501], [-16, -3313], [4, -3307], [32, -3261], [50, -3196], [63, -3185], [107, -3189]]}
- {from: "stcp:PRFL1", to: "stcp:1AL2", via: [[157, -3194], [231, -3209], [240, -3136], [316, -3067], [317, -3082], [381, -3091], [391, -3068]]}
- {from: "stcp:1AL2", to: "stcp:TRD1", via: [[398, -3051], [390, -2955], [457, -2847]]}
- {from: "stcp:TRD1", to: "stcp:JN4", via: [[417, -2771], [420, -2613]]}
- {from: "stcp:JN4", to: "stcp:BLRB1", via: [[689, -2618], [717, -2630], [739, -2659], [738, -2701], [680, -2746]]}
- {from: "stcp:BLRB1", to: "stcp:MCBL3", via: [[637, -2879], [691, -2899]]}
- {from: "stcp:MCBL3", to: "stcp:PRDJ", via: [[531, -3292]]}
- {from: "stcp:PRDJ", to: "stcp:PRFL", via: [[239, -3230]]}
- {from: "stcp:PRFL", to: "stcp:GGF", via: [[59, -3186]]}
- {from: "stcp:GGF", to: "stcp:CMO", via: [[4, -3307], [-16, -3318], [-75, -3303], [-118, -3319]]}
- {from: "stcp:CMO", to: "stcp:HSA5", via: [[-242, -3316], [-262, -3216], [-407, -3244], [-472, -3295]]}
- {from: "stcp:HSA5", to: "stcp:PAL2", via: [[-768, -3203], [-870, -3145]]}
- {from: "stcp:PAL2", to: "stcp:PRG4", via: [[-917, -2912], [-906, -2841], [-938, -2708]]}
- {from: "stcp:PRG4", to: "stcp:JM1", via: [[-1007, -2735], [-1019, -2737]]}
- {from: "stcp:GGT1", to: "stcp:PLNT1", via: [[-1661, -2735], [-1743, -2729]]}
- {from: "stcp:PLNT1", to: "stcp:FCUP1", via: [[-2131, -2614]]}
- {from: "stcp:JB1", to: "stcp:LRD1", via: [[-2665, -2528], [-2789, -2530]]}
- {from: "stcp:LRD1", to: "stcp:PLM1", via: [[-2946, -2552], [-3038, -2697], [-3094, -2744]]}
- {from: "stcp:PLM1", to: "stcp:FLUN1", via: [[-3118, -2755], [-3171, -2766]]}
- {from: "stcp:FLUN1", to: "stcp:PG1", via: [[-3527, -2873]]}
- {from: "stcp:PG1", to: "stcp:PT3", via: [[-3764, -2939]]}
- {from: "stcp:PT3", to: "stcp:TRR3", via: [[-4004, -2953]]}
- {from: "stcp:TRR3", to: "stcp:PCL1", via: [[-4199, -2917], [-4304, -2879]]}
- {from: "stcp:PCL1", to: "stcp:UC1", via: [[-4561, -2725]]}
- {from: "stcp:UC1", to: "stcp:MFZ1", via: [[-4801, -2466], [-4780, -2433], [-4803, -2387], [-4850, -2387]]}
- {from: "stcp:MFZ1", to: "stcp:LIEG1", via: [[-4863, -2456], [-4896, -2481], [-5015, -2318], [-5234, -2461]]}
- {from: "stcp:LIEG1", to: "stcp:CRTO3", via: [[-5252, -2432]]}
- {from: "stcp:CRTO3", to: "stcp:MLH5", via: [[-5469, -2087]]}
- {from: "stcp:MLH5", to: "stcp:FCH1", via: [[-5598, -1880]]}
- {from: "stcp:FCH1", to: "stcp:HMLM3", via: [[-5754, -1504], [-5921, -1569]]}
- {from: "stcp:HMLM3", to: "stcp:TIM1", via: [[-5981, -1428]]}
- {from: "stcp:TIM1", to: "stcp:CQ10", via: [[-6122, -1096], [-6125, -1069], [-6102, -1015], [-6119, -974], [-6160, -957], [-6200, -974], [-6217, -1015]]}
- {from: "stcp:CQ10", to: "stcp:TIM2", via: [[-6151, -1075], [-6122, -1096]]}
- {from: "stcp:TIM2", to: "stcp:PCV2", via: [[-5996, -1393], [-5889, -1346]]}
- {from: "stcp:CRTO4", to: "stcp:LIEG2", via: [[-5448, -2287], [-5378, -2232]]}
- {from: "stcp:LIEG2", to: "stcp:DIU1", via: [[-5234, -2461], [-5214, -2452], [-5198, -2466]]}
- {from: "stcp:DIU1", to: "stcp:MFZ2", via: [[-5079, -2622], [-4975, -2542], [-4950, -2582]]}
- {from: "stcp:TRD6", to: "stcp:PRFL", via: [[345, -2965], [314, -3030], [311, -3238], [239, -3230]]}
- {from: "stcp:HSA5", to: "stcp:PAL3", via: [[-768, -3203], [-870, -3145]]}
- {from: "stcp:PAL3", to: "stcp:PRG1", via: [[-917, -2912], [-906, -2841]]}
- {from: "stcp:PRG1", to: "stcp:BS1", via: [[-1001, -2442]]}
- {from: "stcp:BS1", to: "stcp:BCM1", via: [[-1135, -2218], [-1091, -2171], [-1080, -2118], [-1089, -2066], [-1136, -2024]]}
- {from: "stcp:BCM1", to: "stcp:AGM1", via: [[-1283, -2091], [-1633, -2018]]}
- {from: "stcp:ACRD1", to: "stcp:BSS1", via: [[-2252, -1881]]}
- {from: "stcp:PNV2", to: "stcp:FTM1", via: [[-3996, -1489], [-4001, -1465]]}
- {from: "stcp:BRV1", to: "stcp:LDD1", via: [[-3662, -927]]}
- {from: "stcp:LDD1", to: "stcp:PRO1", via: [[-3490, -655]]}
- {from: "stcp:PRO1", to: "stcp:EZC1", via: [[-3331, -403]]}
- {from: "stcp:EZC1", to: "stcp:MPAZ5", via: [[-3180, -190], [-3040, -62]]}
- {from: "stcp:MPAZ5", to: "stcp:IMTT1", via: [[-3138, 46], [-3142, 73], [-3124, 94]]}
- {from: "stcp:IMTT1", to: "stcp:VIS5", via: [[-2693, 204], [-2662, 195], [-2639, 139]]}
- {from: "stcp:VIS5", to: "stcp:VIS3", via: [[-2544, -69], [-2517, -81], [-2315, 87]]}
- {from: "stcp:VIS3", to: "stcp:VIS4", via: [[-2277, 111], [-2300, 132], [-2315, 104]]}
- {from: "stcp:VIS4", to: "stcp:VIS1", via: [[-2428, 3], [-2506, 99]]}
- {from: "stcp:VIS1", to: "stcp:IMTT2", via: [[-2614, 232], [-2644, 214]]}
- {from: "stcp:IMTT2", to: "stcp:MPAZ7", via: [[-3163, 85], [-3159, 65], [-3065, -34], [-3075, -93]]}
- {from: "stcp:EZC2", to: "stcp:PRO2", via: [[-3374, -473]]}
- {from: "stcp:PRO2", to: "stcp:LDD2", via: [[-3530, -722]]}
- {from: "stcp:LDD2", to: "stcp:CRRP2", via: [[-3601, -833]]}
- {from: "stcp:BRV2", to: "stcp:FTM2", via: [[-3955, -1391]]}
- {from: "stcp:FTM2", to: "stcp:PNV3", via: [[-4020, -1499]]}
- {from: "stcp:BSS2", to: "stcp:ACRD2", via: [[-2404, -1857]]}
- {from: "stcp:AGM2", to: "stcp:BVCM3", via: [[-1287, -2106], [-1277, -2168]]}
- {from: "stcp:BVCM3", to: "stcp:BS2", via: [[-1205, -2227], [-1230, -2367], [-1218, -2388], [-1161, -2436]]}
- {from: "stcp:BS2", to: "stcp:PRG2", via: [[-1087, -2392], [-1040, -2378], [-999, -2447]]}
- {from: "stcp:PRG2", to: "stcp:PAL4", via: [[-906, -2841], [-917, -2912], [-877, -3150]]}
- {from: "stcp:1AL2", to: "stcp:TRD6", via: [[398, -3051], [389, -2965], [457, -2847], [456, -2828], [407, -2797]]}
- {from: "stcp:AAL4", to: "stcp:TRD2", via: [[401, -3032], [393, -2944], [457, -2847]]}
- {from: "stcp:TRD2", to: "stcp:GCRT1", via: [[447, -2815], [420, -2780], [415, -2751], [428, -2558]]}
- {from: "stcp:GCRT1", to: "stcp:PRR1", via: [[479, -2473], [483, -2426], [417, -2424], [414, -2600], [264, -2597], [249, -2576]]}
- {from: "stcp:PRR1", to: "stcp:FIG", via: [[247, -2439], [159, -2431], [122, -2410]]}
- {from: "stcp:BVBR2", to: "stcp:BCM3", via: [[-1077, -2138], [-1089, -2066], [-1159, -2013]]}
- {from: "stcp:BCM3", to: "stcp:GRC1", via: [[-1091, -1692]]}
- {from: "stcp:GRC1", to: "stcp:CSBV", via: [[-1055, -1553], [-1011, -1366], [-1284, -1322], [-1323, -1330]]}
- {from: "stcp:CSBV", to: "stcp:SDP1", via: [[-1586, -1483], [-1710, -1448]]}
- {from: "stcp:SDP1", to: "stcp:ABSS1", via: [[-1862, -1387], [-1989, -1351], [-2020, -1308], [-2047, -1293], [-2076, -1300], [-2112, -1342], [-2143, -1351]]}
- {from: "stcp:ABSS1", to: "stcp:SJBC1", via: [[-2467, -1287]]}
- {from: "stcp:ABM1", to: "stcp:BRP1", via: [[-3427, -1085], [-3490, -1107], [-3525, -1138]]}
- {from: "stcp:BRP1", to: "stcp:BRV3", via: [[-3575, -1306]]}
- {from: "stcp:BRV3", to: "stcp:FTM2", via: [[-3808, -1160]]}
- {from: "stcp:ABVT1", to: "stcp:LGO4", via: [[-4044, -1589], [-4061, -1620], [-4187, -1706]]}
- {from: "stcp:LGO4", to: "stcp:RCRT2", via: [[-4373, -1728], [-4379, -1749], [-4489, -1784], [-4635, -1756]]}
- {from: "stcp:RCRT2", to: "stcp:LNEV2", via: [[-4807, -1636], [-5022, -1568], [-5108, -1564]]}
- {from: "stcp:LNEV2", to: "stcp:NEVG", via: [[-5365, -1751]]}
- {from: "stcp:NEVG", to: "stcp:MLH3", via: [[-5422, -1700], [-5709, -1849]]}
- {from: "stcp:CRTO4", to: "stcp:PING3", via: [[-5365, -2413], [-5443, -2456], [-5370, -2582]]}
- {from: "stcp:PING3", to: "stcp:PORI2", via: [[-5267, -2790], [-5246, -2868], [-5149, -2965]]}
- {from: "stcp:PORI2", to: "stcp:PASS1", via: [[-5029, -3180], [-4998, -3208], [-4970, -3214], [-4861, -3163]]}
- {from: "stcp:PASS1", to: "stcp:SRLZ1", via: [[-4915, -3070], [-5069, -3068]]}
- {from: "stcp:PING1", to: "stcp:DTR", via: [[-5241, -2748], [-5137, -2667]]}
- {from: "stcp:DTR", to: "stcp:LIEG1", via: [[-5175, -2618], [-5218, -2563], [-5102, -2495], [-5158, -2409], [-5234, -2461]]}
- {from: "stcp:MLH5", to: "stcp:NEVG1", via: [[-5598, -1880]]}
- {from: "stcp:LNEV1", to: "stcp:RCRT1", via: [[-5108, -1564], [-5022, -1568], [-4807, -1636]]}
- {from: "stcp:RCRT1", to: "stcp:LGO5", via: [[-4717, -1692], [-4635, -1756], [-4489, -1784], [-4380, -1734], [-4376, -1750], [-4343, -1728]]}
- {from: "stcp:LGO5", to: "stcp:ABVT2", via: [[-4217, -1714], [-4152, -1688], [-4061, -1620]]}
- {from: "stcp:ABVT2", to: "stcp:FTM1", via: [[-4015, -1485]]}
- {from: "stcp:FTM1", to: "stcp:BRV4", via: [[-3808, -1160]]}
- {from: "stcp:BRV4", to: "stcp:BRP2", via: [[-3575, -1306]]}
- {from: "stcp:BRP2", to: "stcp:ABM2", via: [[-3541, -1166], [-3490, -1107], [-3442, -1087], [-3393, -1085]]}
- {from: "stcp:SJBC2", to: "stcp:ABSS2", via: [[-2717, -1225]]}
- {from: "stcp:ABSS2", to: "stcp:RBSS2", via: [[-2080, -1378]]}
- {from: "stcp:SDP2", to: "stcp:MRS2", via: [[-1568, -1514], [-1546, -1533]]}
- {from: "stcp:MRS2", to: "stcp:BCM4", via: [[-1276, -1978]]}
- {from: "stcp:BCM4", to: "stcp:BVBR1", via: [[-1244, -2036], [-1274, -2082], [-1282, -2149], [-1267, -2187], [-1240, -2212], [-1205, -2227], [-1151, -2225], [-1115, -2207], [-1081, -2153]]}
- {from: "stcp:BVBR1", to: "stcp:HML2", via: [[-828, -2205]]}
- {from: "stcp:HML2", to: "stcp:ICDF1", via: [[-868, -2378], [-743, -2383], [-683, -2357]]}
- {from: "stcp:ICDF1", to: "stcp:CDF1", via: [[-543, -2334], [-492, -2384]]}
- {from: "stcp:PRR7", to: "stcp:TRD5", via: [[142, -2539], [141, -2578], [164, -2597], [414, -2613], [415, -2751]]}
- {from: "stcp:TRD5", to: "stcp:AAL1", via: [[407, -2797], [346, -2902], [347, -2959], [314, -3027]]}
- {from: "stcp:AAL1", to: "stcp:AAL4", via: [[317, -3184], [298, -3328], [308, -3344], [327, -3333]]}
- {from: "stcp:MFZ2", to: "stcp:PRI4", via: [[-4929, -2508], [-4863, -2456], [-4838, -2472], [-4808, -2470], [-4786, -2450], [-4782, -2414]]}
- {from: "stcp:GC12", to: "stcp:PINM3", via: [[-3382, -1642]]}
- {from: "stcp:BVCM3", to: "stcp:BCM2", via: [[-1169, -2229], [-1115, -2207], [-1091, -2171], [-1080, -2118], [-1089, -2066], [-1160, -2010]]}
- {from: "stcp:BCM2", to: "stcp:GRC1", via: [[-1091, -1692]]}
- {from: "stcp:GRC1", to: "stcp:OLM", via: [[-1054, -1549], [-1043, -1500], [-820, -1518]]}
- {from: "stcp:MRR2", to: "stcp:MTCV", via: [[-288, -1607]]}
- {from: "stcp:AQL2", to: "stcp:FG2", via: [[431, -1721]]}
- {from: "stcp:MPL11", to: "stcp:MPL3", via: [[862, -1838], [890, -1824]]}
- {from: "stcp:MPL3", to: "stcp:FG1", via: [[930, -1707], [919, -1687]]}
- {from: "stcp:AQL1", to: "stcp:PISC", via: [[324, -1589]]}
- {from: "stcp:PISC", to: "stcp:BSB", via: [[63, -1546]]}
- {from: "stcp:BSB", to: "stcp:BCG", via: [[-109, -1517]]}
- {from: "stcp:BCG", to: "stcp:SPTO1", via: [[-557, -1444]]}
- {from: "stcp:SPTO1", to: "stcp:AVF2", via: [[-687, -1423]]}
- {from: "stcp:AVF2", to: "stcp:CSBV1", via: [[-920, -1384], [-1278, -1322], [-1323, -1330]]}
- {from: "stcp:CSBV1", to: "stcp:MRS2", via: [[-1560, -1486]]}
- {from: "stcp:MRS2", to: "stcp:CMS1", via: [[-1389, -1792], [-1269, -1720]]}
- {from: "stcp:CMS1", to: "stcp:BCM1", via: [[-1206, -1800], [-1124, -1809], [-1169, -2005], [-1197, -2015]]}
- {from: "stcp:AGM1", to: "stcp:ACRD1", via: [[-1667, -2010]]}
- {from: "stcp:PINM1", to: "stcp:GC11", via: [[-3376, -1627]]}
- {from: "stcp:GC11", to: "stcp:SRV1", via: [[-3603, -1777]]}
- {from: "stcp:SRV1", to: "stcp:JBR1", via: [[-3731, -1845]]}
- {from: "stcp:PRI1", to: "stcp:MFZ1", via: [[-4791, -2397], [-4840, -2382], [-4864, -2399]]}
- {from: "stcp:HSJ5", to: "stcp:ESED2", via: [[1486, 561]]}
- {from: "stcp:FEUP2", to: "stcp:FEP1", via: [[1243, -98]]}
- {from: "stcp:OUTE4", to: "stcp:SAL2", via: [[1482, -775], [1476, -817]]}
- {from: "stcp:AUL2", to: "stcp:AVC2", via: [[963, -783]]}
- {from: "stcp:AVC2", to: "stcp:BJ3", via: [[966, -1153], [1027, -1281]]}
- {from: "stcp:BJ3", to: "stcp:CVLO", via: [[723, -1289], [711, -1177]]}
- {from: "stcp:CVLO", to: "stcp:CPL2", via: [[515, -1154], [480, -1115], [455, -1058]]}
- {from: "stcp:CPL2", to: "stcp:VFM2", via: [[337, -1045], [273, -1110], [288, -1167], [233, -1177]]}
- {from: "stcp:VFM2", to: "stcp:SVP1", via: [[117, -1143], [-27, -1065], [-61, -1032]]}
- {from: "stcp:SVP1", to: "stcp:BVLH1", via: [[-272, -1056]]}
- {from: "stcp:BVLH1", to: "stcp:NAT1", via: [[-540, -1058], [-682, -1052]]}
- {from: "stcp:NAT1", to: "stcp:CVI6", via: [[-889, -1118], [-955, -1118], [-959, -1143], [-993, -1164]]}
- {from: "stcp:CVI6", to: "stcp:CSBV1", via: [[-1323, -1330]]}
- {from: "stcp:MRS2", to: "stcp:CMS2", via: [[-1389, -1790], [-1269, -1720]]}
- {from: "stcp:CMS2", to: "stcp:BCM1", via: [[-1218, -1796], [-1124, -1809], [-1169, -2005], [-1197, -2015]]}
- {from: "stcp:BCM1", to: "stcp:BS8", via: [[-1267, -2067], [-1282, -2149], [-1255, -2201], [-1205, -2227], [-1227, -2373], [-1161, -2436]]}
- {from: "stcp:BS8", to: "stcp:PRG4", via: [[-1049, -2376], [-999, -2447], [-938, -2708]]}
- {from: "stcp:MFZ1", to: "stcp:DTR", via: [[-4863, -2456], [-5137, -2667]]}
- {from: "stcp:DTR", to: "stcp:RFAR1", via: [[-5161, -2635], [-5218, -2563], [-5239, -2566], [-5238, -2656]]}
- {from: "stcp:RFAR1", to: "stcp:MFZ2", via: [[-5198, -2713], [-4975, -2542], [-4950, -2582]]}
- {from: "stcp:JM2", to: "stcp:PRG1", via: [[-1019, -2737], [-1007, -2776], [-930, -2745]]}
- {from: "stcp:BS1", to: "stcp:BCM2", via: [[-1135, -2218], [-1093, -2174], [-1080, -2118], [-1089, -2066], [-1160, -2010]]}
- {from: "stcp:GRC1", to: "stcp:CVI4", via: [[-1048, -1521]]}
- {from: "stcp:CVI4", to: "stcp:NAT2", via: [[-959, -1143]]}
- {from: "stcp:NAT2", to: "stcp:BVLH3", via: [[-682, -1052]]}
- {from: "stcp:BVLH3", to: "stcp:SVP2", via: [[-367, -1044]]}
- {from: "stcp:SVP2", to: "stcp:VFM3", via: [[-61, -1032], [-27, -1065]]}
- {from: "stcp:VFM3", to: "stcp:ACN1", via: [[233, -1177], [284, -1318], [337, -1385]]}
- {from: "stcp:FG3", to: "stcp:CVLO2", via: [[732, -1405], [723, -1289]]}
- {from: "stcp:BJ1", to: "stcp:ACST2", via: [[1027, -1281], [1107, -1210]]}
- {from: "stcp:ACST2", to: "stcp:AVC1", via: [[1110, -1138], [965, -1023]]}
- {from: "stcp:AVC1", to: "stcp:AUL1", via: [[963, -783]]}
- {from: "stcp:SAL1", to: "stcp:OUTE3", via: [[1494, -816]]}
- {from: "stcp:MLAR1", to: "stcp:FEP2", via: [[1242, -177], [1243, -98]]}
- {from: "stcp:ESED1", to: "stcp:HSJ10", via: [[1496, 590]]}
- {from: "stcp:HSJ10", to: "stcp:HSJ5", via: [[1022, 751], [964, 753], [998, 729]]}
- {from: "stcp:SR6", to: "stcp:SR5", via: [[4033, -1131], [4012, -1111]]}
- {from: "stcp:SR5", to: "stcp:FBC2", via: [[3740, -1037], [3711, -986], [3740, -791], [3763, -768]]}
- {from: "stcp:FBC2", to: "stcp:VLC2", via: [[3974, -657], [4014, -608], [4018, -570]]}
- {from: "stcp:VLC2", to: "stcp:PQN2", via: [[3963, -406], [3954, -349], [3973, -303]]}
- {from: "stcp:PQN2", to: "stcp:RNH2", via: [[4104, -133], [4095, -106]]}
- {from: "stcp:RNH2", to: "stcp:RBD2", via: [[3772, 209], [3746, 241], [3730, 293], [3647, 338]]}
- {from: "stcp:RBD2", to: "stcp:VRZL2", via: [[3423, 347]]}
- {from: "stcp:ARSR1", to: "stcp:ARS5", via: [[2763, 399], [2605, 493]]}
- {from: "stcp:ARS5", to: "stcp:ENX2", via: [[2566, 489], [2379, 330], [2294, 304]]}
- {from: "stcp:ENX2", to: "stcp:ASP4", via: [[2199, 310], [2131, 318], [2017, 348]]}
- {from: "stcp:ASP4", to: "stcp:HSJ12", via: [[1341, 645]]}
- {from: "stcp:HSJ12", to: "stcp:IPO5", via: [[1038, 746]]}
- {from: "stcp:IPO5", to: "stcp:ST2", via: [[598, 863], [498, 853]]}
- {from: "stcp:AML3", to: "stcp:CPU2", via: [[187, 713]]}
- {from: "stcp:CPU2", to: "stcp:VNC2", via: [[-418, 490], [-521, 430]]}
- {from: "stcp:VNC2", to: "stcp:MTB2", via: [[-761, 348]]}
- {from: "stcp:MTB2", to: "stcp:CNG2", via: [[-1472, 254]]}
- {from: "stcp:AV2", to: "stcp:RSR2", via: [[-2282, 823], [-2334, 814]]}
- {from: "stcp:RUL2", to: "stcp:RAEP3", via: [[-3095, 275], [-3183, 210]]}
- {from: "stcp:RAEP3", to: "stcp:PREC2", via: [[-3333, 143], [-3406, 142], [-3449, 97]]}
- {from: "stcp:PREC2", to: "stcp:AZC3", via: [[-3544, 58]]}
- {from: "stcp:AZC3", to: "stcp:LDD9", via: [[-3875, -1], [-3925, 6], [-3954, 33]]}
- {from: "stcp:LDD6", to: "stcp:PREC1", via: [[-3935, -18], [-3907, -24]]}
- {from: "stcp:PREC1", to: "stcp:RAEP2", via: [[-3442, 83], [-3386, 80], [-3328, 129]]}
- {from: "stcp:RSR1", to: "stcp:AV1", via: [[-2606, 623]]}
- {from: "stcp:AV1", to: "stcp:QTL1", via: [[-2314, 802], [-2254, 803]]}
- {from: "stcp:CNG1", to: "stcp:MTB1", via: [[-1459, 232]]}
- {from: "stcp:MTB1", to: "stcp:VNC1", via: [[-726, 342]]}
- {from: "stcp:CPU1", to: "stcp:AML2", via: [[-188, 640]]}
- {from: "stcp:ST1", to: "stcp:IPO4", via: [[444, 823], [557, 849], [640, 845]]}
- {from: "stcp:IPO4", to: "stcp:HSJ9", via: [[1147, 700]]}
- {from: "stcp:ASP3", to: "stcp:ENX1", via: [[1989, 341], [2103, 304]]}
- {from: "stcp:ENX1", to: "stcp:ARS4", via: [[2391, 316], [2579, 473], [2624, 465]]}
- {from: "stcp:ARS4", to: "stcp:VRZL1", via: [[2729, 396], [2765, 362], [2803, 377]]}
- {from: "stcp:VRZL1", to: "stcp:RBD1", via: [[3233, 433], [3266, 422], [3403, 337]]}
- {from: "stcp:RBD1", to: "stcp:RNH1", via: [[3643, 324], [3675, 304], [3695, 257], [3738, 234]]}
- {from: "stcp:RNH1", to: "stcp:PQN1", via: [[4028, -53], [4091, -128], [4047, -197]]}
- {from: "stcp:PQN1", to: "stcp:VLC1", via: [[3940, -327], [3925, -377], [3955, -420]]}
- {from: "stcp:VLC1", to: "stcp:FBC1", via: [[4003, -571], [3983, -630], [3742, -764], [3717, -804]]}
- {from: "stcp:FBC1", to: "stcp:SRGB1", via: [[3698, -1006], [3746, -1056]]}
- {from: "stcp:SRGB1", to: "stcp:SR1", via: [[3702, -1230]]}
- {from: "stcp:CQ8", to: "stcp:PCID3", via: [[-6171, -1071], [-6137, -1068], [-6112, -1047], [-6102, -1015], [-6117, -944], [-6062, -860], [-6030, -784], [-6039, -675]]}
- {from: "stcp:PCID3", to: "stcp:DAFC2", via: [[-6136, -477], [-6137, -440], [-6100, -409]]}
- {from: "stcp:DAFC2", to: "stcp:DAH2", via: [[-5808, -386], [-5758, -392]]}
- {from: "stcp:DAH2", to: "stcp:PQC2", via: [[-5409, -608]]}
- {from: "stcp:PQC2", to: "stcp:TVLR2", via: [[-5061, -563]]}
- {from: "stcp:TVLR2", to: "stcp:REAL2", via: [[-4722, -260], [-4653, -131]]}
- {from: "stcp:REAL2", to: "stcp:LDD6", via: [[-4466, -40], [-4437, -2], [-4363, 179], [-4321, 224], [-4273, 243], [-4213, 241], [-4090, 199]]}
- {from: "stcp:SR1", to: "stcp:BRB3", via: [[3917, -1183], [3947, -1088], [4031, -1142], [4087, -1267]]}
- {from: "stcp:BRB3", to: "stcp:PNG1", via: [[4121, -1476], [4126, -1663], [4050, -1865]]}
- {from: "stcp:PNG1", to: "stcp:BCP1", via: [[4038, -2050], [4011, -2116], [3976, -2128], [3879, -2102], [3840, -2105]]}
- {from: "stcp:BCP1", to: "stcp:LGT3", via: [[3741, -2288], [3682, -2343]]}
- {from: "stcp:LGT3", to: "stcp:BNJ1", via: [[3597, -2395], [3596, -2553], [3490, -2697]]}
- {from: "stcp:BNJ1", to: "stcp:FRX4", via: [[3323, -2915], [3295, -2932], [3219, -2944], [3092, -3046], [3051, -3165], [3000, -3208], [2939, -3320]]}
- {from: "stcp:FRX4", to: "stcp:EDP2", via: [[3000, -3418], [2981, -3429]]}
- {from: "stcp:EDP2", to: "stcp:NDA2", via: [[2932, -3528], [2767, -3582], [2687, -3556]]}
- {from: "stcp:NDA2", to: "stcp:CMP2", via: [[2554, -3394], [2339, -3306], [2343, -3285], [2404, -3245]]}
- {from: "stcp:CMP2", to: "stcp:PBSS2", via: [[2416, -3115], [2390, -3119], [2256, -3072]]}
- {from: "stcp:PBSS2", to: "stcp:CSS3", via: [[2217, -3186]]}
- {from: "stcp:CSS3", to: "stcp:CMP4", via: [[2171, -3320]]}
- {from: "stcp:CMP4", to: "stcp:NDA1", via: [[2339, -3306], [2554, -3394]]}
- {from: "stcp:NDA1", to: "stcp:EDP1", via: [[2687, -3556], [2767, -3582]]}
- {from: "stcp:EDP1", to: "stcp:FRX2", via: [[2972, -3471], [3022, -3449], [3015, -3424], [2982, -3402]]}
- {from: "stcp:FRX2", to: "stcp:BNJ2", via: [[2948, -3364], [2939, -3320], [3000, -3208], [3051, -3165], [3092, -3046], [3219, -2944], [3295, -2932], [3323, -2915]]}
- {from: "stcp:BNJ2", to: "stcp:LGT4", via: [[3366, -2795], [3483, -2704], [3596, -2553], [3597, -2395], [3623, -2366]]}
- {from: "stcp:LGT4", to: "stcp:BCP2", via: [[3733, -2303], [3741, -2272], [3725, -2212]]}
- {from: "stcp:BCP2", to: "stcp:PNG2", via: [[3840, -2105], [3879, -2102], [3976, -2128], [4002, -2122], [4024, -2097]]}
- {from: "stcp:PNG2", to: "stcp:BRB4", via: [[4049, -1993], [4050, -1865], [4126, -1663], [4177, -1577], [4139, -1516]]}
- {from: "stcp:BRB4", to: "stcp:SR6", via: [[4092, -1255], [4041, -1144]]}
- {from: "stcp:LDD9", to: "stcp:QTI", via: [[-4098, 226], [-4223, 263]]}
- {from: "stcp:QTI", to: "stcp:REAL1", via: [[-4371, 192], [-4459, -9], [-4490, -35]]}
- {from: "stcp:REAL1", to: "stcp:TVLR1", via: [[-4742, -251]]}
- {from: "stcp:TVLR1", to: "stcp:PQC1", via: [[-4914, -402], [-5060, -537], [-5124, -562]]}
- {from: "stcp:PQC1", to: "stcp:DAH1", via: [[-5328, -602], [-5383, -598]]}
- {from: "stcp:DAH1", to: "stcp:DAFC1", via: [[-5766, -367]]}
- {from: "stcp:DAFC1", to: "stcp:PCID4", via: [[-6113, -386]]}
- {from: "stcp:PCID4", to: "stcp:ETRP2", via: [[-6208, -388], [-6201, -430], [-6136, -477]]}
- {from: "stcp:ETRP2", to: "stcp:CQ8", via: [[-6035, -689], [-6027, -765], [-6038, -812], [-6117, -944], [-6191, -967]]}
- {from: "stcp:VIS1", to: "stcp:VIS5", via: [[-2606, 231], [-2636, 209]]}
- {from: "stcp:RM4", to: "stcp:PREL2", via: [[-2197, -455], [-2145, -466], [-2088, -443], [-2077, -452], [-2002, -432], [-1964, -435]]}
- {from: "stcp:PREL2", to: "stcp:URBP4", via: [[-1819, -386], [-1768, -476]]}
- {from: "stcp:URBP4", to: "stcp:URBP2", via: [[-1642, -593]]}
- {from: "stcp:URBP2", to: "stcp:PREL5", via: [[-1932, -711], [-1934, -726]]}
- {from: "stcp:PREL5", to: "stcp:MLAM3", via: [[-1771, -910], [-1658, -807]]}
- {from: "stcp:MLAM3", to: "stcp:CTS3", via: [[-1417, -838]]}
- {from: "stcp:CTS3", to: "stcp:LUG2", via: [[-1284, -969], [-1278, -989], [-1383, -1029]]}
- {from: "stcp:LUG2", to: "stcp:SOCR", via: [[-1403, -1134]]}
- {from: "stcp:SOCR", to: "stcp:CVI5", via: [[-956, -1126], [-959, -1143]]}
- {from: "stcp:CVI5", to: "stcp:NAT2", via: [[-889, -1118]]}
- {from: "stcp:ACN1", to: "stcp:CONS2", via: [[544, -1396]]}
- {from: "stcp:CONS2", to: "stcp:FG2", via: [[452, -1727]]}
- {from: "stcp:MPL11", to: "stcp:RALG", via: [[857, -1838]]}
- {from: "stcp:RALG", to: "stcp:DAM", via: [[1367, -2023]]}
- {from: "stcp:MOR3", to: "stcp:MRD", via: [[1281, -2637]]}
- {from: "stcp:MRD", to: "stcp:C24A2", via: [[1222, -3073], [1296, -3069], [1345, -3112], [1383, -3185]]}
- {from: "stcp:C24A2", to: "stcp:BFM2", via: [[1460, -3125], [1546, -3052]]}
- {from: "stcp:BFM2", to: "stcp:PCC1", via: [[1765, -2904]]}
- {from: "stcp:PCC1", to: "stcp:CMP1", via: [[2412, -3133], [2424, -3124], [2410, -3103]]}
- {from: "stcp:CMP1", to: "stcp:PBSS4", via: [[2426, -3015], [2407, -3014], [2390, -3119]]}
- {from: "stcp:PCC2", to: "stcp:BFM4", via: [[1807, -2912], [1794, -2894]]}
- {from: "stcp:C24A5", to: "stcp:DJOA4", via: [[1403, -3177], [1355, -3186]]}
- {from: "stcp:DJOA4", to: "stcp:RFZ1", via: [[1081, -3115]]}
- {from: "stcp:ESCN2", to: "stcp:SI2", via: [[1035, -2385]]}
- {from: "stcp:AUS", to: "stcp:MPL7", via: [[1229, -1739]]}
- {from: "stcp:FG1", to: "stcp:CONS3", via: [[324, -1589]]}
- {from: "stcp:CONS3", to: "stcp:VFM2", via: [[337, -1335], [288, -1167], [233, -1177]]}
- {from: "stcp:NAT1", to: "stcp:CVI3", via: [[-889, -1118]]}
- {from: "stcp:CVI3", to: "stcp:CTS", via: [[-1018, -1116]]}
- {from: "stcp:CTS", to: "stcp:MLAM", via: [[-1278, -989], [-1284, -969], [-1417, -838]]}
- {from: "stcp:MLAM", to: "stcp:PREL4", via: [[-1647, -803], [-1771, -910]]}
- {from: "stcp:PREL4", to: "stcp:URBP1", via: [[-1834, -860], [-1934, -726], [-1932, -711]]}
- {from: "stcp:URBP1", to: "stcp:URBP3", via: [[-1727, -618], [-1642, -593], [-1726, -522]]}
- {from: "stcp:URBP3", to: "stcp:PREL1", via: [[-1768, -476], [-1821, -379]]}
- {from: "stcp:PREL1", to: "stcp:RM3", via: [[-1964, -429], [-2077, -452], [-2088, -443], [-2145, -466], [-2207, -451]]}
- {from: "stcp:JPAZ1", to: "stcp:VIS3", via: [[-2513, -102], [-2498, -71], [-2315, 87]]}
- {from: "stcp:BSEE2", to: "stcp:CTV2", via: [[-1835, 360]]}
- {from: "stcp:CTV2", to: "stcp:QTL2", via: [[-1767, 452], [-1774, 481]]}
- {from: "stcp:RSR2", to: "stcp:JAZ2", via: [[-2608, 633], [-2552, 473], [-2554, 439]]}
- {from: "stcp:JAZ2", to: "stcp:VIS4", via: [[-2595, 333], [-2559, 324], [-2345, 75]]}
- {from: "stcp:VIS1", to: "stcp:JAZ1", via: [[-2606, 231], [-2763, 222], [-2802, 246]]}
- {from: "stcp:JAZ1", to: "stcp:BRVS", via: [[-2886, 359], [-2841, 445]]}
- {from: "stcp:QTL1", to: "stcp:CTV1", via: [[-1790, 468], [-1784, 432]]}
- {from: "stcp:CMP1", to: "stcp:PBSS2", via: [[2424, -3013], [2407, -3014], [2390, -3119], [2256, -3072]]}
- {from: "stcp:CSS3", to: "stcp:HER2", via: [[2171, -3320]]}
- {from: "stcp:HER2", to: "stcp:PRDR1", via: [[1646, -3445]]}
- {from: "stcp:SLZ3", to: "stcp:DQL1", via: [[1107, -3488]]}
- {from: "stcp:DQL1", to: "stcp:ALXH3", via: [[890, -3525], [843, -3666]]}
- {from: "stcp:ALXH3", to: "stcp:BTLH1", via: [[677, -3592]]}
- {from: "stcp:BTLH1", to: "stcp:PRDJ", via: [[634, -3504], [665, -3452], [660, -3427], [686, -3333]]}
- {from: "stcp:LRD1", to: "stcp:ALX1", via: [[-2932, -2542], [-2959, -2570]]}
- {from: "stcp:ALX1", to: "stcp:STC1", via: [[-2861, -2731], [-2905, -2860]]}
- {from: "stcp:STC1", to: "stcp:FLU4", via: [[-3142, -3028], [-3183, -3154], [-3204, -3166]]}
- {from: "stcp:FLU4", to: "stcp:PGM1", via: [[-3275, -3072], [-3290, -3090], [-3270, -3118], [-3319, -3143], [-3368, -3153], [-3426, -3144], [-3508, -3201]]}
- {from: "stcp:PGM1", to: "stcp:PJUV1", via: [[-3530, -3212], [-3572, -3222], [-3739, -3180], [-3762, -3166]]}
- {from: "stcp:PJUV1", to: "stcp:PT3", via: [[-3773, -3153], [-3792, -3104], [-3825, -2984], [-3810, -2945]]}
- {from: "stcp:PT3", to: "stcp:CMPT1", via: [[-3909, -2956], [-3954, -2927], [-3975, -2872], [-3975, -2763], [-3967, -2726]]}
- {from: "stcp:CMPT1", to: "stcp:INSA1", via: [[-3948, -2692]]}
- {from: "stcp:INSA1", to: "stcp:BPTL1", via: [[-3569, -2548], [-3576, -2506]]}
- {from: "stcp:BPTL1", to: "stcp:DJ32", via: [[-3671, -2350], [-3712, -2331]]}
- {from: "stcp:DJ32", to: "stcp:SRVM5", via: [[-3824, -2104]]}
- {from: "stcp:SRVM5", to: "stcp:JBR1", via: [[-3769, -1918], [-3790, -1875]]}
- {from: "stcp:PVC1", to: "stcp:PRI1", via: [[-4449, -2220]]}
- {from: "stcp:JBR2", to: "stcp:AALB", via: [[-3970, -1991]]}
- {from: "stcp:DJ31", to: "stcp:BPTL2", via: [[-3854, -2212], [-3789, -2180], [-3712, -2331], [-3671, -2350]]}
- {from: "stcp:BPTL2", to: "stcp:INSA2", via: [[-3576, -2506], [-3569, -2548]]}
- {from: "stcp:INSA2", to: "stcp:CMPT2", via: [[-3773, -2664]]}
- {from: "stcp:CMPT2", to: "stcp:PT2", via: [[-3990, -2693], [-3983, -2735], [-3996, -2812], [-3970, -2955]]}
- {from: "stcp:PT2", to: "stcp:PJUV2", via: [[-3845, -2950], [-3827, -2974]]}
- {from: "stcp:PGM2", to: "stcp:FLU1", via: [[-3530, -3212], [-3426, -3144], [-3368, -3153], [-3270, -3118], [-3275, -3178], [-3200, -3186], [-3204, -3166], [-3183, -3154]]}
- {from: "stcp:FLU1", to: "stcp:STC2", via: [[-3142, -3028], [-3072, -2968]]}
- {from: "stcp:STC2", to: "stcp:ALX2", via: [[-2985, -2907], [-2915, -2873]]}
- {from: "stcp:ALX2", to: "stcp:LRD2", via: [[-2861, -2731], [-2814, -2698], [-2792, -2539]]}
- {from: "stcp:PRFL1", to: "stcp:AAL1", via: [[124, -3191], [231, -3209], [240, -3136], [316, -3067]]}
- {from: "stcp:AAL1", to: "stcp:AL3", via: [[309, -3251], [336, -3266]]}
- {from: "stcp:AL3", to: "stcp:LPDZ", via: [[320, -3369], [308, -3441], [232, -3448], [232, -3489], [286, -3593], [325, -3552], [343, -3553], [392, -3750]]}
- {from: "stcp:LPDZ", to: "stcp:BTLH6", via: [[526, -3760], [558, -3774], [675, -3853], [716, -3855], [765, -3835], [797, -3793]]}
- {from: "stcp:BTLH6", to: "stcp:SLZ1", via: [[890, -3525], [908, -3518]]}
- {from: "stcp:SLZ1", to: "stcp:DT2", via: [[1227, -3468]]}
- {from: "stcp:PRDR2", to: "stcp:HER1", via: [[1646, -3445]]}
- {from: "stcp:CSS2", to: "stcp:PBSS1", via: [[2171, -3320]]}
- {from: "stcp:PBSS1", to: "stcp:CMP1", via: [[2253, -3081], [2421, -3132], [2410, -3103]]}
- {from: "stcp:ALD2", to: "stcp:PFMA2", via: [[-4612, -661], [-4591, -723], [-4560, -755], [-4493, -798]]}
- {from: "stcp:PFMA2", to: "stcp:IGAL1", via: [[-4406, -806], [-4406, -853]]}
- {from: "stcp:IGAL1", to: "stcp:PDVD3", via: [[-4031, -496]]}
- {from: "stcp:PDVD3", to: "stcp:LDSM1", via: [[-3935, -332], [-3930, -252], [-3960, -174]]}
- {from: "stcp:LDSM1", to: "stcp:CSA3", via: [[-4141, -57], [-4246, -81]]}
- {from: "stcp:CSA3", to: "stcp:HMGL2", via: [[-4367, -164], [-4361, -184], [-4345, -182], [-4307, -127], [-4247, -83], [-4141, -58]]}
- {from: "stcp:HMGL2", to: "stcp:LDD6", via: [[-4024, 106]]}
- {from: "stcp:LDD6", to: "stcp:LDDM", via: [[-3834, -190]]}
- {from: "stcp:LDDM", to: "stcp:REV2", via: [[-3812, -278]]}
- {from: "stcp:REV2", to: "stcp:BFTM2", via: [[-3799, -494], [-3763, -558]]}
- {from: "stcp:BFTM2", to: "stcp:ANTG2", via: [[-3530, -722], [-3502, -676]]}
- {from: "stcp:CSR2", to: "stcp:BRCP2", via: [[-3231, -831]]}
- {from: "stcp:BRCP2", to: "stcp:BRRM2", via: [[-2973, -899]]}
- {from: "stcp:BRRM2", to: "stcp:CRM2", via: [[-2758, -700], [-2557, -904], [-2551, -949]]}
- {from: "stcp:CRM2", to: "stcp:IRM2", via: [[-2620, -981], [-2721, -943], [-2816, -935]]}
- {from: "stcp:IRM2", to: "stcp:SJB2", via: [[-2975, -1070], [-3029, -1164]]}
- {from: "stcp:MRS2", to: "stcp:CMS4", via: [[-1389, -1790], [-1260, -1714]]}
- {from: "stcp:CMS4", to: "stcp:BCM5", via: [[-1193, -1796], [-1124, -1809]]}
- {from: "stcp:BCM5", to: "stcp:BS2", via: [[-1171, -2008], [-1229, -2026], [-1257, -2051], [-1274, -2082], [-1282, -2149], [-1255, -2201], [-1205, -2227], [-1230, -2367], [-1218, -2388], [-1161, -2436]]}
- {from: "stcp:BS1", to: "stcp:BCM3", via: [[-1135, -2218], [-1091, -2171], [-1080, -2102], [-1102, -2049], [-1159, -2013]]}
- {from: "stcp:SJB1", to: "stcp:IRM1", via: [[-3029, -1164], [-2975, -1070]]}
- {from: "stcp:IRM1", to: "stcp:CRM1", via: [[-2822, -957], [-2781, -943], [-2721, -943], [-2620, -981]]}
- {from: "stcp:CRM1", to: "stcp:BRRM1", via: [[-2551, -949], [-2557, -904], [-2758, -700]]}
- {from: "stcp:BRRM1", to: "stcp:BRCP1", via: [[-2973, -899]]}
- {from: "stcp:BRCP1", to: "stcp:CSR1", via: [[-3190, -846]]}
- {from: "stcp:ANTG1", to: "stcp:BFTM1", via: [[-3502, -676], [-3530, -722]]}
- {from: "stcp:BFTM1", to: "stcp:REV1", via: [[-3749, -571], [-3778, -539], [-3803, -472]]}
- {from: "stcp:REV1", to: "stcp:LDDM1", via: [[-3822, -216], [-3842, -176]]}
- {from: "stcp:LDDM1", to: "stcp:CSA3", via: [[-3913, -228], [-3928, -225], [-4020, -104], [-4141, -57], [-4226, -73]]}
- {from: "stcp:CSA3", to: "stcp:LDSM2", via: [[-4367, -164], [-4365, -181], [-4344, -181], [-4307, -127], [-4246, -84], [-4169, -62]]}
- {from: "stcp:LDSM2", to: "stcp:MF1", via: [[-4021, -106], [-3959, -184], [-3930, -252]]}
- {from: "stcp:MF1", to: "stcp:VLN1", via: [[-4054, -426]]}
- {from: "stcp:VLN1", to: "stcp:ALCF1", via: [[-4228, -592]]}
- {from: "stcp:ALCF1", to: "stcp:ALD1", via: [[-4404, -654], [-4484, -613]]}
- {from: "stcp:PAST1", to: "stcp:FLUN3", via: [[-3397, -2390], [-3434, -2451], [-3431, -2499], [-3363, -2615]]}
- {from: "stcp:FLUN3", to: "stcp:PLM2", via: [[-3342, -2738], [-3314, -2759], [-3139, -2762]]}
- {from: "stcp:PLM2", to: "stcp:ALX1", via: [[-2991, -2625], [-2954, -2591]]}
- {from: "stcp:ALX1", to: "stcp:MARB", via: [[-2861, -2731], [-2821, -2710], [-2666, -2751]]}
- {from: "stcp:MARB", to: "stcp:LPC", via: [[-2553, -2872]]}
- {from: "stcp:LPC", to: "stcp:TEC", via: [[-2497, -2980]]}
- {from: "stcp:TEC", to: "stcp:FCA", via: [[-2330, -3146], [-2099, -3091], [-1916, -3098], [-1882, -3079], [-1872, -3052]]}
- {from: "stcp:FCA", to: "stcp:PLNT2", via: [[-1921, -2927], [-1886, -2688]]}
- {from: "stcp:CVI4", to: "stcp:HPRL3", via: [[-969, -1175], [-953, -1076], [-1010, -806], [-1090, -815]]}
- {from: "stcp:HPRL3", to: "stcp:CTS1", via: [[-1249, -772], [-1286, -818], [-1308, -827]]}
- {from: "stcp:CTS1", to: "stcp:MLAM1", via: [[-1248, -991], [-1278, -989], [-1284, -969], [-1432, -832]]}
- {from: "stcp:CPR1", to: "stcp:PREL2", via: [[-1603, -286], [-1706, -342], [-1821, -379], [-1833, -282], [-1864, -287], [-1941, -394], [-1927, -422]]}
- {from: "stcp:PREL2", to: "stcp:CPR2", via: [[-1704, -351], [-1597, -297]]}
- {from: "stcp:CPR2", to: "stcp:MLAM2", via: [[-1539, -415], [-1468, -640]]}
- {from: "stcp:MLAM2", to: "stcp:CTS2", via: [[-1432, -832], [-1284, -969], [-1278, -989], [-1248, -991]]}
- {from: "stcp:CTS2", to: "stcp:HPRL4", via: [[-1308, -827], [-1286, -818], [-1249, -772]]}
- {from: "stcp:HPRL4", to: "stcp:CVI6", via: [[-1067, -818], [-1010, -806], [-955, -1118], [-959, -1143], [-993, -1164]]}
- {from: "stcp:CMS2", to: "stcp:BCM5", via: [[-1218, -1796], [-1124, -1809]]}
- {from: "stcp:BCM5", to: "stcp:BVCM3", via: [[-1171, -2008], [-1244, -2036], [-1274, -2082], [-1282, -2149]]}
- {from: "stcp:BVCM3", to: "stcp:1BS2", via: [[-1205, -2227], [-1230, -2367], [-1172, -2428], [-1147, -2435], [-1078, -2390]]}
- {from: "stcp:1BS2", to: "stcp:PRG4", via: [[-999, -2447], [-938, -2708], [-980, -2724]]}
- {from: "stcp:LRD1", to: "stcp:ASZE1", via: [[-2945, -2526], [-2965, -2427], [-3004, -2352], [-3049, -2309], [-3108, -2183], [-3119, -2176]]}
- {from: "stcp:ASZE1", to: "stcp:PAST1", via: [[-3163, -2233], [-3134, -2282], [-3153, -2343], [-3203, -2380]]}
- {from: "stcp:HSJ6", to: "stcp:ESED2", via: [[1486, 561]]}
- {from: "stcp:FEUP2", to: "stcp:PDLF1", via: [[1317, 100]]}
- {from: "stcp:PDLF1", to: "stcp:FOUT1", via: [[1732, 4], [1817, -6]]}
- {from: "stcp:FOUT1", to: "stcp:IARS1", via: [[2259, 56]]}
- {from: "stcp:IARS1", to: "stcp:DESS1", via: [[2274, -79], [2212, -252]]}
- {from: "stcp:DESS1", to: "stcp:BRRS2", via: [[2374, -309], [2322, -449]]}
- {from: "stcp:BRRS2", to: "stcp:CF4", via: [[2153, -799]]}
- {from: "stcp:CF4", to: "stcp:ANT2", via: [[2318, -885]]}
- {from: "stcp:ANT2", to: "stcp:MAV2", via: [[2141, -1411]]}
- {from: "stcp:MAV2", to: "stcp:SCRP6", via: [[1936, -1726], [1930, -1775]]}
- {from: "stcp:NAVE2", to: "stcp:C24A3", via: [[1423, -2942], [1303, -3068], [1351, -3121]]}
- {from: "stcp:C24A3", to: "stcp:PRDR3", via: [[1376, -3182], [1406, -3192]]}
- {from: "stcp:PRDR3", to: "stcp:SLZ3", via: [[1476, -3451]]}
- {from: "stcp:PRFL", to: "stcp:GGF1", via: [[59, -3186]]}
- {from: "stcp:GGF1", to: "stcp:CMO", via: [[4, -3307], [-16, -3318], [-78, -3304], [-118, -3319]]}
- {from: "stcp:CMO", to: "stcp:1DBR1", via: [[-242, -3316], [-259, -3224], [-235, -3128], [-213, -3094]]}
- {from: "stcp:1DBR1", to: "stcp:1MGB1", via: [[-232, -2995]]}
- {from: "stcp:1MGB1", to: "stcp:MATR1", via: [[-492, -3042]]}
- {from: "stcp:MATR1", to: "stcp:TRH1", via: [[-525, -2816], [-481, -2718]]}
- {from: "stcp:TRH1", to: "stcp:CVA2", via: [[-506, -2604]]}
- {from: "stcp:CVA2", to: "stcp:CMIC1", via: [[-486, -2221]]}
- {from: "stcp:CMIC1", to: "stcp:CZV1", via: [[-797, -1979], [-808, -1949]]}
- {from: "stcp:CVI1", to: "stcp:HPRL1", via: [[-846, -1159]]}
- {from: "stcp:CI21", to: "stcp:PPR1", via: [[-1034, -281], [-1058, -211]]}
- {from: "stcp:PPR1", to: "stcp:LARZ", via: [[-1063, -182]]}
- {from: "stcp:LARZ", to: "stcp:STLZ1", via: [[-747, -74], [-768, -12], [-844, 8]]}
- {from: "stcp:STLZ1", to: "stcp:BRA4", via: [[-801, 85]]}
- {from: "stcp:BRA4", to: "stcp:MIS3", via: [[-427, -47]]}
- {from: "stcp:MIS3", to: "stcp:TLHR2", via: [[-302, 179], [-80, 126], [75, 69]]}
- {from: "stcp:TLHR2", to: "stcp:AVTE1", via: [[76, -70]]}
- {from: "stcp:AVTE1", to: "stcp:ISEP1", via: [[485, 36]]}
- {from: "stcp:ISEP1", to: "stcp:IB3", via: [[476, 262]]}
- {from: "stcp:ST3", to: "stcp:IPO4", via: [[456, 828], [557, 849], [640, 845]]}
- {from: "stcp:IPO4", to: "stcp:HSJ6", via: [[964, 753], [998, 729]]}
- {from: "stcp:IPO5", to: "stcp:ST4", via: [[637, 861], [498, 853], [464, 844]]}
- {from: "stcp:ISEP2", to: "stcp:AVTE2", via: [[485, 36]]}
- {from: "stcp:AVTE2", to: "stcp:TLHR3", via: [[262, -37]]}
- {from: "stcp:TLHR3", to: "stcp:MIS4", via: [[-302, 179]]}
- {from: "stcp:BRA5", to: "stcp:STLZ2", via: [[-427, -47], [-801, 85]]}
- {from: "stcp:STLZ2", to: "stcp:PPR2", via: [[-865, -29], [-892, -58], [-1074, -123]]}
- {from: "stcp:PPR2", to: "stcp:CI22", via: [[-956, -476]]}
- {from: "stcp:HPRL2", to: "stcp:CVI2", via: [[-851, -1097]]}
- {from: "stcp:CVI2", to: "stcp:QTAM2", via: [[-826, -1259]]}
- {from: "stcp:CZV2", to: "stcp:CMIC2", via: [[-805, -1964], [-779, -1998]]}
- {from: "stcp:CMIC2", to: "stcp:ICDF1", via: [[-621, -2115], [-669, -2326], [-636, -2356]]}
- {from: "stcp:ICDF1", to: "stcp:CDF2", via: [[-543, -2334], [-492, -2384], [-340, -2420]]}
- {from: "stcp:TRH3", to: "stcp:MATR2", via: [[-218, -2826]]}
- {from: "stcp:MATR2", to: "stcp:MGB2", via: [[-674, -2978]]}
- {from: "stcp:MGB2", to: "stcp:HSA", via: [[-641, -3250], [-461, -3301]]}
- {from: "stcp:SLZ1", to: "stcp:PDR4", via: [[1099, -3481], [1094, -3400]]}
- {from: "stcp:PDR4", to: "stcp:C24A1", via: [[1211, -3346], [1355, -3207], [1403, -3177]]}
- {from: "stcp:C24A1", to: "stcp:BL4", via: [[1360, -3096]]}
- {from: "stcp:BL4", to: "stcp:ESR1", via: [[1733, -2225]]}
- {from: "stcp:ESR1", to: "stcp:SCRP5", via: [[1797, -2082]]}
- {from: "stcp:SCRP5", to: "stcp:MAV1", via: [[1930, -1775], [1965, -1712]]}
- {from: "stcp:MAV1", to: "stcp:ANT1", via: [[2154, -1417]]}
- {from: "stcp:ANT1", to: "stcp:RC1", via: [[2291, -980]]}
- {from: "stcp:RC1", to: "stcp:BRRS1", via: [[2385, -717], [2224, -656]]}
- {from: "stcp:BRRS1", to: "stcp:DESS2", via: [[2374, -309]]}
- {from: "stcp:DESS2", to: "stcp:IARS2", via: [[2212, -252]]}
- {from: "stcp:IARS2", to: "stcp:FOUT2", via: [[2259, 56]]}
- {from: "stcp:FOUT2", to: "stcp:PDLF2", via: [[1817, -6]]}
- {from: "stcp:PDLF2", to: "stcp:FEUP1", via: [[1613, -7], [1320, 107]]}
- {from: "stcp:ESED1", to: "stcp:HSJ12", via: [[1496, 590], [1224, 688]]}
- {from: "stcp:C24A3", to: "stcp:PDR3", via: [[1376, -3182], [1355, -3186], [1208, -3148]]}
- {from: "stcp:PDR3", to: "stcp:COLS", via: [[1073, -3339], [909, -3397]]}
- {from: "stcp:COLS", to: "stcp:PRDJ", via: [[526, -3290]]}
- {from: "stcp:BS1", to: "stcp:BVCT1", via: [[-1135, -2218], [-1091, -2171]]}
- {from: "stcp:BVCT1", to: "stcp:CZV3", via: [[-1089, -2066]]}
- {from: "stcp:CZV3", to: "stcp:RA1", via: [[-808, -1905], [-649, -1847]]}
- {from: "stcp:RA1", to: "stcp:MRR1", via: [[-523, -1861], [-509, -1743]]}
- {from: "stcp:MRR1", to: "stcp:MTCV", via: [[-288, -1607]]}
- {from: "stcp:RALG", to: "stcp:SI1", via: [[1166, -1953]]}
- {from: "stcp:SI1", to: "stcp:ESCN1", via: [[1083, -2236]]}
- {from: "stcp:MOR1", to: "stcp:STP1", via: [[960, -2640]]}
- {from: "stcp:STP1", to: "stcp:MRD", via: [[1281, -2637]]}
- {from: "stcp:MRD", to: "stcp:C24A3", via: [[1219, -3069], [1296, -3069], [1345, -3112]]}
- {from: "stcp:C24A4", to: "stcp:DJOA4", via: [[1370, -3125], [1358, -3099], [1400, -2999], [1388, -2989], [1303, -3068], [1351, -3121], [1376, -3182], [1262, -3163]]}
- {from: "stcp:BCG", to: "stcp:SP", via: [[-477, -1456]]}
- {from: "stcp:RA2", to: "stcp:CZV4", via: [[-527, -1838], [-632, -1838]]}
- {from: "stcp:CZV4", to: "stcp:BCM1", via: [[-1089, -2066], [-1136, -2024]]}
- {from: "stcp:BCM1", to: "stcp:BVCM3", via: [[-1257, -2051], [-1282, -2114], [-1277, -2168]]}
- {from: "stcp:PDR4", to: "stcp:C24A4", via: [[1204, -3351], [1355, -3207], [1403, -3177]]}
- {from: "stcp:STLN1", to: "stcp:ASP2", via: [[-1042, 178]]}
- {from: "stcp:ASP2", to: "stcp:STLZ1", via: [[-966, -34], [-934, -76], [-879, -46]]}
- {from: "stcp:BRA4", to: "stcp:CPSF2", via: [[-427, -47], [-450, -101], [-437, -235]]}
- {from: "stcp:BRRG2", to: "stcp:CAM3", via: [[93, -141]]}
- {from: "stcp:CI32", to: "stcp:ADA3", via: [[191, -536]]}
- {from: "stcp:ADA3", to: "stcp:CSP2", via: [[172, -789]]}
- {from: "stcp:CSP2", to: "stcp:VFM6", via: [[273, -1110]]}
- {from: "stcp:VFM6", to: "stcp:CNTT2", via: [[337, -1335]]}
- {from: "stcp:CNTT2", to: "stcp:HSM4", via: [[329, -1552]]}
- {from: "stcp:HSM4", to: "stcp:LAPA2", via: [[232, -2106]]}
- {from: "stcp:PRR5", to: "stcp:TRD5", via: [[141, -2578], [156, -2595], [414, -2613]]}
- {from: "stcp:AAL1", to: "stcp:AAL2", via: [[317, -3184], [298, -3328], [308, -3344], [327, -3333], [351, -3192]]}
- {from: "stcp:AAL2", to: "stcp:TRD1", via: [[401, -3032], [390, -2955], [457, -2847]]}
- {from: "stcp:TRD1", to: "stcp:GCRT1", via: [[420, -2780], [415, -2751], [428, -2558]]}
- {from: "stcp:GCRT1", to: "stcp:PRR3", via: [[479, -2473], [483, -2426]]}
- {from: "stcp:PRR3", to: "stcp:LAPA1", via: [[259, -2420], [261, -2265]]}
- {from: "stcp:LAPA1", to: "stcp:HSM3", via: [[200, -2244], [197, -2219], [223, -2157]]}
- {from: "stcp:CONS3", to: "stcp:VFM7", via: [[337, -1335]]}
- {from: "stcp:VFM7", to: "stcp:CSP1", via: [[218, -942]]}
- {from: "stcp:CSP1", to: "stcp:ADA4", via: [[172, -789]]}
- {from: "stcp:ADA4", to: "stcp:CI31", via: [[189, -516]]}
- {from: "stcp:CI31", to: "stcp:CAM1", via: [[147, -277], [116, -223]]}
- {from: "stcp:CAM1", to: "stcp:BRRG1", via: [[93, -141]]}
- {from: "stcp:CPSF1", to: "stcp:BRA1", via: [[-437, -235], [-450, -101]]}
- {from: "stcp:BRA1", to: "stcp:STLZ5", via: [[-427, -47], [-707, 49]]}
- {from: "stcp:STLZ5", to: "stcp:STLN1", via: [[-745, 183], [-714, 246], [-752, 289]]}
- {from: "stcp:HSJ8", to: "stcp:ASP3", via: [[1258, 663]]}
- {from: "stcp:ENX1", to: "stcp:ARS8", via: [[2254, 290], [2312, 291], [2389, 318], [2581, 476], [2615, 474], [2689, 427]]}
- {from: "stcp:ARS8", to: "stcp:RGSM2", via: [[2706, 416], [2752, 373], [2714, 176], [2686, 71]]}
- {from: "stcp:C24A3", to: "stcp:DJOA4", via: [[1376, -3182], [1294, -3171]]}
- {from: "stcp:BLM", to: "stcp:MCBL3", via: [[654, -2991]]}
- {from: "stcp:MCBL3", to: "stcp:PRDJ1", via: [[586, -3169]]}
- {from: "stcp:PRDJ1", to: "stcp:PRFL", via: [[531, -3292], [341, -3242], [239, -3230]]}
- {from: "stcp:CMO", to: "stcp:CORD4", via: [[-239, -3313], [-197, -3559], [-166, -3579]]}
- {from: "stcp:CORD4", to: "stcp:PRFL1", via: [[-41, -3501], [-16, -3313], [4, -3307], [32, -3261], [50, -3196], [63, -3185]]}
- {from: "stcp:PRFL1", to: "stcp:1AL6", via: [[120, -3190], [231, -3209], [240, -3136], [316, -3067], [317, -3082]]}
- {from: "stcp:1AL6", to: "stcp:SCAT1", via: [[492, -3100]]}
- {from: "stcp:PDR", to: "stcp:C24A1", via: [[1105, -3319], [1386, -3189], [1403, -3177]]}
- {from: "stcp:RC1", to: "stcp:BRCC1", via: [[2358, -790]]}
- {from: "stcp:STJ1", to: "stcp:RGSM1", via: [[2579, -206]]}
- {from: "stcp:RGSM1", to: "stcp:ROTA2", via: [[2717, 193]]}
- {from: "stcp:ROTA2", to: "stcp:ARS5", via: [[2784, 386], [2605, 493]]}
- {from: "stcp:ASP4", to: "stcp:HSJ10", via: [[1341, 645]]}
- {from: "stcp:HSJ10", to: "stcp:IPO4", via: [[843, 795]]}
- {from: "stcp:IPO4", to: "stcp:HSJ8", via: [[1147, 700]]}
- {from: "stcp:TRD6", to: "stcp:AL3", via: [[345, -2965], [314, -3027], [309, -3251], [336, -3266]]}
- {from: "stcp:CSS2", to: "stcp:CMP4", via: [[2171, -3320]]}
- {from: "stcp:EDP1", to: "stcp:FRX3", via: [[2972, -3471], [3014, -3461], [3039, -3415], [3067, -3413]]}
- {from: "stcp:FRX3", to: "stcp:RSH", via: [[3130, -3456], [3155, -3546], [3170, -3562]]}
- {from: "stcp:RSH", to: "stcp:SP3", via: [[3222, -3480], [3324, -3366], [3405, -3352], [3461, -3360]]}
- {from: "stcp:SP3", to: "stcp:MERL", via: [[3479, -3337], [3474, -3285], [3534, -3152], [3543, -3138]]}
- {from: "stcp:MERL", to: "stcp:VML", via: [[3565, -3126], [3616, -3106]]}
- {from: "stcp:VML", to: "stcp:LGT1", via: [[3837, -2857]]}
- {from: "stcp:LGT1", to: "stcp:AZV3", via: [[4023, -2834]]}
- {from: "stcp:AZV3", to: "stcp:BLGT1", via: [[3992, -2713], [4034, -2707], [4022, -2636]]}
- {from: "stcp:BLGT1", to: "stcp:PQO1", via: [[3959, -2636], [3947, -2604], [3929, -2607], [3916, -2523], [3944, -2463]]}
- {from: "stcp:PQO1", to: "stcp:LGTN1", via: [[3875, -2400], [3855, -2355]]}
- {from: "stcp:LGTN1", to: "stcp:CPTO1", via: [[3653, -2323], [3618, -2306], [3594, -2267], [3596, -2099], [3625, -2000], [3712, -1871]]}
- {from: "stcp:CPTO1", to: "stcp:PREG1", via: [[3822, -1717], [3834, -1659]]}
- {from: "stcp:PREG1", to: "stcp:ESCL", via: [[3736, -1591], [3728, -1573], [3741, -1511]]}
- {from: "stcp:ESCL", to: "stcp:SR1", via: [[3697, -1368], [3661, -1349], [3691, -1247], [3709, -1232]]}
- {from: "stcp:SR1", to: "stcp:TPT2", via: [[3868, -1191], [4056, -1177], [4223, -1100]]}
- {from: "stcp:EQ6", to: "stcp:VLC2", via: [[4018, -591]]}
- {from: "stcp:PQN2", to: "stcp:PQN3", via: [[4014, -254]]}
- {from: "stcp:PQN3", to: "stcp:PQN1", via: [[4163, -90], [4244, -62], [4251, -45], [4242, -32], [4218, -34], [4190, -71], [4131, -80], [3998, -253]]}
- {from: "stcp:VLC1", to: "stcp:EQ5", via: [[4003, -571], [3995, -614], [3966, -644], [3807, -733], [3849, -818]]}
- {from: "stcp:EQ5", to: "stcp:TPT3", via: [[4033, -919], [4138, -892]]}
- {from: "stcp:TPT3", to: "stcp:SR4", via: [[4223, -1100], [4056, -1177], [4028, -1186]]}
- {from: "stcp:SR4", to: "stcp:SRGB3", via: [[3854, -1193], [3779, -1217]]}
- {from: "stcp:SRGB3", to: "stcp:ESCL2", via: [[3691, -1247], [3661, -1349], [3697, -1368]]}
- {from: "stcp:ESCL2", to: "stcp:PREG", via: [[3741, -1511], [3718, -1590], [3736, -1591], [3834, -1659], [3822, -1717]]}
- {from: "stcp:PREG", to: "stcp:CPTO2", via: [[3773, -1801]]}
- {from: "stcp:CPTO2", to: "stcp:LGTN2", via: [[3660, -1943], [3641, -1956], [3608, -1952], [3595, -1968], [3606, -2014], [3582, -2132], [3581, -2256], [3597, -2300]]}
- {from: "stcp:LGTN2", to: "stcp:PQO2", via: [[3807, -2355], [3834, -2393], [3857, -2399]]}
- {from: "stcp:PQO2", to: "stcp:BLGT2", via: [[3937, -2473], [3916, -2523], [3929, -2607], [3947, -2604], [3959, -2636]]}
- {from: "stcp:BLGT2", to: "stcp:AZV2", via: [[4022, -2636], [4034, -2707], [3992, -2713]]}
- {from: "stcp:AZV2", to: "stcp:LGT2", via: [[4023, -2834], [3922, -2831]]}
- {from: "stcp:LGT2", to: "stcp:RAZ", via: [[3848, -2821]]}
- {from: "stcp:RAZ", to: "stcp:BNJ1", via: [[3454, -2796], [3427, -2812], [3401, -2769]]}
- {from: "stcp:NDA2", to: "stcp:CMP1", via: [[2554, -3394], [2339, -3306], [2343, -3285], [2409, -3235], [2424, -3124], [2410, -3103]]}
- {from: "stcp:PRDJ", to: "stcp:TRD6", via: [[340, -3242], [400, -3041], [393, -2944], [457, -2847], [456, -2828], [407, -2797]]}
- {from: "stcp:SR3", to: "stcp:RCP1", via: [[3947, -1088], [4012, -1121], [4072, -1229], [3938, -1233]]}
- {from: "stcp:RCP1", to: "stcp:VNFZ1", via: [[4031, -1501], [4034, -1663]]}
- {from: "stcp:VNFZ1", to: "stcp:PSG1", via: [[4032, -1694], [4017, -1758], [3966, -1846]]}
- {from: "stcp:PSG1", to: "stcp:CPTO1", via: [[3757, -2036], [3742, -1885], [3721, -1861]]}
- {from: "stcp:ESCL", to: "stcp:ILH2", via: [[3697, -1368], [3661, -1349], [3596, -1494]]}
- {from: "stcp:CRT", to: "stcp:CHOL2", via: [[3230, -1742]]}
- {from: "stcp:CHOL2", to: "stcp:CRJ2", via: [[2953, -1943], [2892, -1964]]}
- {from: "stcp:CRJ2", to: "stcp:EDRG2", via: [[2771, -1984], [2747, -2033], [2683, -2014]]}
- {from: "stcp:EDRG2", to: "stcp:AANT2", via: [[2761, -1631], [2704, -1563], [2643, -1542], [2590, -1540], [2506, -1568]]}
- {from: "stcp:AANT2", to: "stcp:IANT4", via: [[2417, -1534], [2238, -1457]]}
- {from: "stcp:IANT4", to: "stcp:MAV2", via: [[2141, -1411]]}
- {from: "stcp:BLM", to: "stcp:BLFZ1", via: [[654, -2991]]}
- {from: "stcp:BLRB4", to: "stcp:MCBL3", via: [[691, -2899]]}
- {from: "stcp:MCBL3", to: "stcp:SCAT1", via: [[597, -3140]]}
- {from: "stcp:MAV1", to: "stcp:IANT3", via: [[2128, -1457]]}
- {from: "stcp:IANT3", to: "stcp:AANT1", via: [[2224, -1493]]}
- {from: "stcp:AANT1", to: "stcp:EDRG1", via: [[2469, -1598], [2481, -1616], [2468, -1712], [2487, -1770], [2522, -1807]]}
- {from: "stcp:EDRG1", to: "stcp:CRJ1", via: [[2715, -1888], [2683, -2014], [2747, -2033], [2771, -1984], [2829, -1963]]}
- {from: "stcp:CRJ1", to: "stcp:FSTO1", via: [[2982, -1972], [3071, -1952]]}
- {from: "stcp:FSTO1", to: "stcp:FALC", via: [[3254, -1868]]}
- {from: "stcp:CRT2", to: "stcp:PREG", via: [[3546, -1714], [3654, -1664], [3718, -1590], [3736, -1591], [3834, -1659], [3822, -1717]]}
- {from: "stcp:PREG", to: "stcp:CPTO", via: [[3773, -1801], [3721, -1861], [3738, -1876]]}
- {from: "stcp:CPTO", to: "stcp:PSG", via: [[3757, -2036]]}
- {from: "stcp:PSG", to: "stcp:VNFZ2", via: [[3966, -1846], [4001, -1795]]}
- {from: "stcp:VNFZ2", to: "stcp:RCP2", via: [[4031, -1501]]}
- {from: "stcp:RCP2", to: "stcp:SR3", via: [[3928, -1210], [3877, -1191], [3914, -1185]]}
- {from: "stcp:SRGB1", to: "stcp:SRC2", via: [[3718, -1148], [3528, -1159], [3519, -1149], [3460, -1151], [3453, -1163]]}
- {from: "stcp:SRC2", to: "stcp:CNTM2", via: [[3229, -1179], [3238, -1250], [3198, -1300], [3167, -1285], [3158, -1252], [3103, -1240], [3070, -1210]]}
- {from: "stcp:CNTM2", to: "stcp:STCT", via: [[2990, -1303], [2940, -1263], [3027, -1145]]}
- {from: "stcp:STCT", to: "stcp:TPR", via: [[3047, -1070], [3007, -1063], [2952, -1020]]}
- {from: "stcp:TPR", to: "stcp:FTC2", via: [[2854, -961], [2830, -941], [2755, -966]]}
- {from: "stcp:FTC2", to: "stcp:BFB", via: [[2534, -945]]}
- {from: "stcp:BFB", to: "stcp:RCON", via: [[2589, -795], [2385, -717]]}
- {from: "stcp:MAV2", to: "stcp:SCR1", via: [[1897, -1791], [1791, -1832]]}
- {from: "stcp:SCR1", to: "stcp:TXP1", via: [[1746, -1826]]}
- {from: "stcp:BCM1", to: "stcp:BS6", via: [[-1257, -2051], [-1283, -2119], [-1267, -2187], [-1205, -2227], [-1230, -2367], [-1164, -2433], [-1123, -2393]]}
- {from: "stcp:BS6", to: "stcp:BVCT1", via: [[-1143, -2346], [-1155, -2289], [-1214, -2274], [-1205, -2227], [-1169, -2229], [-1115, -2207], [-1091, -2171]]}
- {from: "stcp:RALG", to: "stcp:CAZ", via: [[1367, -2023], [1447, -1978]]}
- {from: "stcp:CAZ", to: "stcp:SCR4", via: [[1802, -1829]]}
- {from: "stcp:SCR4", to: "stcp:MAV1", via: [[1928, -1779]]}
- {from: "stcp:ANT1", to: "stcp:FMAG", via: [[2204, -1235], [2319, -906]]}
- {from: "stcp:FTC1", to: "stcp:BCNT", via: [[2755, -966], [2778, -993], [2746, -1040], [2728, -1096], [2747, -1162], [2823, -1224]]}
- {from: "stcp:BCNT", to: "stcp:CNTM", via: [[2940, -1263]]}
- {from: "stcp:CNTM", to: "stcp:CRT1", via: [[2990, -1303], [3070, -1210], [3103, -1240], [3125, -1298], [3165, -1303], [3197, -1330], [3245, -1469], [3337, -1630], [3366, -1612]]}
- {from: "stcp:CRT1", to: "stcp:BMAF1", via: [[3302, -1533], [3271, -1485], [3201, -1316], [3238, -1250]]}
- {from: "stcp:BMAF1", to: "stcp:SRC1", via: [[3357, -1320], [3387, -1304], [3337, -1188], [3350, -1170]]}
- {from: "stcp:SRC1", to: "stcp:NVT", via: [[3528, -1159], [3498, -1109], [3510, -1068], [3590, -968]]}
- {from: "stcp:NVT", to: "stcp:SRGB1", via: [[3697, -965], [3703, -1018], [3746, -1056]]}
- {from: "stcp:EDP1", to: "stcp:ARNH1", via: [[2986, -3460], [3025, -3479], [3098, -3562], [3103, -3584], [3091, -3601]]}
- {from: "stcp:ARNH1", to: "stcp:JAE1", via: [[3029, -3628], [2897, -3700], [2843, -3706]]}
- {from: "stcp:JAE1", to: "stcp:VRD1", via: [[2452, -3722], [2363, -3776]]}
- {from: "stcp:VRD1", to: "stcp:FRNS1", via: [[2231, -3955], [2127, -4050], [2056, -4086]]}
- {from: "stcp:FRNS1", to: "stcp:PTDM1", via: [[1699, -4124], [1645, -4114]]}
- {from: "stcp:ALM1", to: "stcp:GND1", via: [[1250, -3897], [1149, -3887], [922, -3919], [839, -3911]]}
- {from: "stcp:GND1", to: "stcp:ELVG2", via: [[469, -4019], [417, -4015]]}
- {from: "stcp:ELVG2", to: "stcp:RBR2", via: [[172, -3939]]}
- {from: "stcp:RBR2", to: "stcp:RBRI1", via: [[-100, -4060], [-134, -4055]]}
- {from: "stcp:RBRI1", to: "stcp:MRG1", via: [[-275, -3969]]}
- {from: "stcp:MRG1", to: "stcp:ALFG1", via: [[-311, -3948], [-426, -3849], [-498, -3763]]}
- {from: "stcp:ALFG1", to: "stcp:MON1", via: [[-590, -3695], [-871, -3581]]}
- {from: "stcp:MON1", to: "stcp:MCE1", via: [[-1121, -3592], [-1234, -3557]]}
- {from: "stcp:MCE1", to: "stcp:SMAI1", via: [[-1496, -3341]]}
- {from: "stcp:DPV3", to: "stcp:CALE", via: [[-1171, -2838]]}
- {from: "stcp:CALE", to: "stcp:1BS3", via: [[-1151, -2611], [-1153, -2502]]}
- {from: "stcp:1BS3", to: "stcp:BS1", via: [[-985, -2494]]}
- {from: "stcp:BCM2", to: "stcp:CMS6", via: [[-1117, -1810], [-1185, -1797], [-1183, -1784], [-1208, -1777]]}
- {from: "stcp:BVCM3", to: "stcp:JM2", via: [[-1205, -2227], [-1254, -2395], [-1317, -2468], [-1307, -2715]]}
- {from: "stcp:JM2", to: "stcp:DPV4", via: [[-1150, -2727], [-1171, -2838]]}
- {from: "stcp:SMAI2", to: "stcp:MCE2", via: [[-1496, -3341]]}
- {from: "stcp:MCE2", to: "stcp:MON2", via: [[-1267, -3536], [-1196, -3574], [-1121, -3592]]}
- {from: "stcp:MON2", to: "stcp:ALFG2", via: [[-871, -3581]]}
- {from: "stcp:ALFG2", to: "stcp:MRG2", via: [[-530, -3732]]}
- {from: "stcp:RBRI2", to: "stcp:RBR1", via: [[-100, -4060]]}
- {from: "stcp:RBR1", to: "stcp:ELVG1", via: [[178, -3940], [357, -3975]]}
- {from: "stcp:ELVG1", to: "stcp:GND2", via: [[383, -3986], [425, -4018], [469, -4019]]}
- {from: "stcp:GND2", to: "stcp:ALM2", via: [[839, -3911], [922, -3919], [1149, -3887], [1250, -3897]]}
- {from: "stcp:ALM2", to: "stcp:PTDM2", via: [[1331, -3928]]}
- {from: "stcp:PTDM2", to: "stcp:FRNS2", via: [[1665, -4120]]}
- {from: "stcp:FRNS2", to: "stcp:VRD2", via: [[2056, -4086], [2105, -4065]]}
- {from: "stcp:VRD2", to: "stcp:JAE2", via: [[2363, -3776], [2429, -3731], [2495, -3713]]}
- {from: "stcp:JAE2", to: "stcp:ARNH2", via: [[2726, -3697], [2897, -3700]]}
- {from: "stcp:ARNH2", to: "stcp:EDP2", via: [[3062, -3615], [3124, -3605], [3131, -3588], [3005, -3419], [2978, -3434]]}
- {from: "stcp:OUTE4", to: "stcp:SAL4", via: [[1494, -816]]}
- {from: "stcp:SAL4", to: "stcp:VDAM", via: [[1720, -836]]}
- {from: "stcp:VDAM", to: "stcp:CCBR", via: [[1778, -796]]}
- {from: "stcp:CCBR", to: "stcp:SVT2", via: [[1918, -993], [1756, -1101]]}
- {from: "stcp:SVT2", to: "stcp:DC1", via: [[1884, -1226]]}
- {from: "stcp:DC1", to: "stcp:DC4", via: [[1863, -1376]]}
- {from: "stcp:DC4", to: "stcp:IANT3", via: [[2030, -1406]]}
- {from: "stcp:EDRG1", to: "stcp:NOB2", via: [[2715, -1888], [2683, -2014], [2753, -2040], [2698, -2221], [2725, -2398]]}
- {from: "stcp:NOB2", to: "stcp:TIC2", via: [[2787, -2497], [2788, -2516], [2733, -2514], [2704, -2526], [2655, -2631], [2663, -2654], [2731, -2695]]}
- {from: "stcp:TIC2", to: "stcp:TIC3", via: [[2732, -2839], [2692, -2862], [2651, -2868], [2662, -2886]]}
- {from: "stcp:TIC3", to: "stcp:NOB1", via: [[2732, -2849], [2742, -2702], [2663, -2654], [2655, -2631], [2676, -2606], [2748, -2617], [2785, -2586], [2797, -2508]]}
- {from: "stcp:NOB1", to: "stcp:EDRG2", via: [[2737, -2294], [2703, -2231], [2753, -2040], [2683, -2014]]}
- {from: "stcp:IANT4", to: "stcp:DC2", via: [[2154, -1417], [2063, -1369]]}
- {from: "stcp:DC2", to: "stcp:SVT1", via: [[1884, -1226]]}
- {from: "stcp:SVT1", to: "stcp:VDAM1", via: [[1758, -1123], [1752, -1108], [1764, -1097], [1727, -992], [1798, -946], [1749, -880]]}
- {from: "stcp:VDAM1", to: "stcp:SAL3", via: [[1713, -830]]}
- {from: "stcp:SAL3", to: "stcp:OUTE3", via: [[1494, -816]]}
- {from: "stcp:1SBNT", to: "stcp:MS2", via: [[343, -3548], [333, -3552]]}
- {from: "stcp:MS2", to: "stcp:RBRI1", via: [[71, -3810], [30, -4001], [-100, -4060], [-134, -4055]]}
- {from: "stcp:MCE1", to: "stcp:BIC1", via: [[-1627, -3258]]}
- {from: "stcp:PARR2", to: "stcp:ENCO1", via: [[-2170, -3185], [-2224, -3203], [-2319, -3221]]}
- {from: "stcp:ENCO1", to: "stcp:OURO1", via: [[-2630, -3173], [-2713, -3175]]}
- {from: "stcp:OURO1", to: "stcp:CRVH2", via: [[-2737, -3180], [-2890, -3237]]}
- {from: "stcp:CRVH2", to: "stcp:FLU2", via: [[-3173, -3193]]}
- {from: "stcp:FLU2", to: "stcp:DL2", via: [[-3243, -3169], [-3291, -3166], [-3582, -3362], [-3637, -3365], [-3767, -3333]]}
- {from: "stcp:DL2", to: "stcp:CNT2", via: [[-3878, -3282], [-4117, -3221]]}
- {from: "stcp:CNT2", to: "stcp:IFOZ1", via: [[-4328, -3292], [-4352, -3294]]}
- {from: "stcp:IFOZ1", to: "stcp:PASS3", via: [[-4703, -3114]]}
- {from: "stcp:PASS3", to: "stcp:SRLZ1", via: [[-4844, -3107], [-4915, -3070], [-5048, -3075], [-5085, -3045]]}
- {from: "stcp:PING1", to: "stcp:PLUZ1", via: [[-5302, -2670]]}
- {from: "stcp:PLUZ1", to: "stcp:PGON1", via: [[-5415, -2499]]}
- {from: "stcp:PGON1", to: "stcp:CRTO1", via: [[-5588, -2226]]}
- {from: "stcp:CRTO1", to: "stcp:MLH1", via: [[-5747, -1975]]}
- {from: "stcp:TIM1", to: "stcp:CQ5", via: [[-6122, -1096], [-6125, -1069], [-6102, -1015], [-6112, -983]]}
- {from: "stcp:CQ5", to: "stcp:PCID3", via: [[-6117, -965], [-6117, -944], [-6038, -812], [-6027, -726]]}
- {from: "stcp:PCID3", to: "stcp:PCID1", via: [[-6136, -477], [-6133, -400]]}
- {from: "stcp:PCID1", to: "stcp:SAR1", via: [[-6177, -334]]}
- {from: "stcp:AVM1", to: "stcp:MTSP1", via: [[-6237, 331], [-6249, 348]]}
- {from: "stcp:MTSP1", to: "stcp:GODH5", via: [[-6315, 343], [-6335, 355]]}
- {from: "stcp:SP1", to: "stcp:MATM6", via: [[-6790, 988]]}
- {from: "stcp:MATM2", to: "stcp:SP2", via: [[-6543, 1196], [-6480, 1213], [-6476, 1233], [-6512, 1231], [-6615, 1159], [-6804, 991]]}
- {from: "stcp:GODH6", to: "stcp:MTSP2", via: [[-6339, 352], [-6332, 324], [-6312, 308]]}
- {from: "stcp:SAR2", to: "stcp:PCID2", via: [[-6257, -262], [-6206, -349]]}
- {from: "stcp:PCID2", to: "stcp:ETRP2", via: [[-6136, -477]]}
- {from: "stcp:CQ8", to: "stcp:TIM2", via: [[-6216, -1026], [-6192, -1063], [-6122, -1096]]}
- {from: "stcp:PGON2", to: "stcp:PING3", via: [[-5415, -2499], [-5321, -2680]]}
- {from: "stcp:PING3", to: "stcp:PORI4", via: [[-5267, -2790], [-5246, -2868], [-5161, -2950], [-5115, -3026], [-5056, -3073]]}
- {from: "stcp:PORI4", to: "stcp:PASS4", via: [[-4915, -3070], [-4844, -3107]]}
- {from: "stcp:PASS4", to: "stcp:IFOZ2", via: [[-4703, -3114]]}
- {from: "stcp:IFOZ2", to: "stcp:CNT1", via: [[-4352, -3294], [-4210, -3228]]}
- {from: "stcp:CNT1", to: "stcp:DL1", via: [[-3898, -3276]]}
- {from: "stcp:DL1", to: "stcp:FLU3", via: [[-3627, -3367], [-3582, -3362], [-3332, -3194]]}
- {from: "stcp:CRVH1", to: "stcp:OURO2", via: [[-2890, -3237]]}
- {from: "stcp:OURO2", to: "stcp:ENCO2", via: [[-2759, -3184], [-2670, -3172]]}
- {from: "stcp:ENCO2", to: "stcp:PARR1", via: [[-2319, -3221], [-2140, -3176]]}
- {from: "stcp:PARR1", to: "stcp:BIC2", via: [[-2093, -3171]]}
- {from: "stcp:BIC2", to: "stcp:MCE2", via: [[-1627, -3258], [-1569, -3288]]}
- {from: "stcp:RBRI2", to: "stcp:MFB2", via: [[-100, -4060], [44, -3994]]}
- {from: "stcp:MFB2", to: "stcp:MS1", via: [[40, -3924], [71, -3810]]}
- {from: "stcp:SBNT3", to: "stcp:1SBNT", via: [[343, -3548]]}
- {from: "stcp:SAR2", to: "stcp:DJ1", via: [[-6275, -51]]}
- {from: "stcp:DJ1", to: "stcp:CFM", via: [[-5716, 4]]}
- {from: "stcp:CFM", to: "stcp:GCZ6", via: [[-5549, 19], [-5533, 12], [-5525, 24]]}
- {from: "stcp:GCZ6", to: "stcp:BRBQ4", via: [[-5194, 51], [-5129, -118], [-5111, -244], [-5094, -244], [-5072, -206]]}
- {from: "stcp:BRBQ4", to: "stcp:BRNS", via: [[-4915, -140], [-4893, -52], [-4869, -13], [-4848, 2]]}
- {from: "stcp:BRNS", to: "stcp:TVLR1", via: [[-4737, -29], [-4678, -138], [-4742, -251]]}
- {from: "stcp:TVLR1", to: "stcp:VLRA4", via: [[-4954, -451], [-4953, -466]]}
- {from: "stcp:VLRA4", to: "stcp:ALD2", via: [[-4780, -619], [-4682, -707]]}
- {from: "stcp:PDVD3", to: "stcp:BFTM4", via: [[-4006, -471], [-3987, -475], [-3967, -544]]}
- {from: "stcp:BFTM4", to: "stcp:LDD1", via: [[-3775, -793], [-3631, -880]]}
- {from: "stcp:LDD1", to: "stcp:ANTG2", via: [[-3502, -676]]}
- {from: "stcp:BRCP2", to: "stcp:IRM2", via: [[-2831, -935], [-2822, -957]]}
- {from: "stcp:BCM4", to: "stcp:BS2", via: [[-1244, -2036], [-1274, -2082], [-1277, -2168], [-1255, -2201], [-1205, -2227], [-1230, -2367], [-1161, -2436]]}
- {from: "stcp:IRM1", to: "stcp:BRCP1", via: [[-2816, -935]]}
- {from: "stcp:ANTG1", to: "stcp:LDD2", via: [[-3502, -676]]}
- {from: "stcp:LDD2", to: "stcp:BFTM3", via: [[-3631, -880], [-3775, -793]]}
- {from: "stcp:BFTM3", to: "stcp:PDVD5", via: [[-3971, -538], [-3984, -480]]}
- {from: "stcp:PDVD5", to: "stcp:IGAL2", via: [[-3991, -452], [-4235, -691]]}
- {from: "stcp:IGAL2", to: "stcp:PFMA1", via: [[-4392, -840], [-4406, -822]]}
- {from: "stcp:PFMA1", to: "stcp:ALD1", via: [[-4422, -727], [-4479, -705], [-4527, -706], [-4586, -729], [-4612, -661]]}
- {from: "stcp:ALD1", to: "stcp:VLRA3", via: [[-4693, -692]]}
- {from: "stcp:VLRA3", to: "stcp:BRBQ1", via: [[-4953, -466], [-5043, -354]]}
- {from: "stcp:BRBQ1", to: "stcp:ACAR", via: [[-5055, -317], [-5060, -287], [-4994, -184], [-5090, -163], [-5100, -17]]}
- {from: "stcp:ACAR", to: "stcp:ESGZ1", via: [[-5079, 112], [-5093, 262]]}
- {from: "stcp:DNAP3", to: "stcp:FNTL1", via: [[-5523, 231], [-5556, 242], [-5584, 219]]}
- {from: "stcp:BRTC5", to: "stcp:MTSP1", via: [[-6223, 161], [-6237, 331], [-6246, 347]]}
- {from: "stcp:BLRB2", to: "stcp:BLFZ1", via: [[637, -2879], [691, -2899]]}
- {from: "stcp:BLFZ1", to: "stcp:JN3", via: [[806, -2618], [800, -2609]]}
- {from: "stcp:JN3", to: "stcp:PRR1", via: [[322, -2604], [256, -2593]]}
- {from: "stcp:BVBR2", to: "stcp:BCM1", via: [[-1077, -2138], [-1083, -2082], [-1102, -2049], [-1136, -2024]]}
- {from: "stcp:MAL2", to: "stcp:CQ5", via: [[-6065, -1029], [-6103, -1004], [-6112, -983]]}
- {from: "stcp:CQ8", to: "stcp:CQ3", via: [[-6171, -1071], [-6137, -1068], [-6087, -1041]]}
- {from: "stcp:BVCM3", to: "stcp:BVBR1", via: [[-1169, -2229], [-1115, -2207], [-1081, -2153]]}
- {from: "stcp:PRR7", to: "stcp:JN4", via: [[142, -2539], [141, -2578], [164, -2597], [527, -2608]]}
- {from: "stcp:JN4", to: "stcp:BLRB2", via: [[689, -2618], [717, -2630], [739, -2659], [738, -2701], [680, -2746]]}
- {from: "stcp:BS10", to: "stcp:GONS1", via: [[-1155, -2289], [-1214, -2274], [-1254, -2395], [-1341, -2494]]}
- {from: "stcp:GONS1", to: "stcp:GGT1", via: [[-1449, -2615], [-1465, -2689], [-1497, -2707]]}
- {from: "stcp:PLNT1", to: "stcp:GRJ", via: [[-1991, -2656]]}
- {from: "stcp:GRJ", to: "stcp:APT3", via: [[-1787, -2121]]}
- {from: "stcp:APT3", to: "stcp:VENZ1", via: [[-2173, -2037], [-2209, -2192], [-2251, -2205]]}
- {from: "stcp:VENZ1", to: "stcp:BBL1", via: [[-2530, -2131], [-2519, -2069]]}
- {from: "stcp:BBL1", to: "stcp:BSS1", via: [[-2252, -1881]]}
- {from: "stcp:FOCO1", to: "stcp:PINM5", via: [[-3029, -1703]]}
- {from: "stcp:PINM5", to: "stcp:SJB1", via: [[-2917, -1187]]}
- {from: "stcp:CRM1", to: "stcp:EFRD2", via: [[-2530, -937], [-2415, -815], [-2414, -745]]}
- {from: "stcp:EFRD2", to: "stcp:MPAZ3", via: [[-2527, -614]]}
- {from: "stcp:MPAZ4", to: "stcp:MPAZ5", via: [[-3017, -85]]}
- {from: "stcp:IMTT1", to: "stcp:VIS2", via: [[-2683, 203], [-2646, 174]]}
- {from: "stcp:VIS2", to: "stcp:VIS1", via: [[-2615, 19], [-2544, -69], [-2526, -81], [-2498, -71], [-2422, -5], [-2506, 99]]}
- {from: "stcp:JAZ1", to: "stcp:SETB1", via: [[-2824, 274], [-2886, 359], [-2841, 445]]}
- {from: "stcp:SETB1", to: "stcp:SRP3", via: [[-2808, 678], [-2766, 781], [-2719, 855]]}
- {from: "stcp:SRP3", to: "stcp:RSR3", via: [[-2735, 1001]]}
- {from: "stcp:RSR3", to: "stcp:QCM3", via: [[-2809, 1074], [-2774, 1161], [-2770, 1270], [-3034, 1341]]}
- {from: "stcp:LND1", to: "stcp:CSSH1", via: [[-3259, 1686], [-3296, 1697], [-3486, 1668]]}
- {from: "stcp:CSSH1", to: "stcp:VGM3", via: [[-3581, 1624], [-3628, 1624], [-3644, 1591], [-3783, 1506]]}
- {from: "stcp:VGM3", to: "stcp:RLG3", via: [[-3904, 1474], [-3932, 1485]]}
- {from: "stcp:RLG3", to: "stcp:FTCC5", via: [[-4014, 1819], [-4006, 1840]]}
- {from: "stcp:FTCC5", to: "stcp:TPM1", via: [[-3887, 1958]]}
- {from: "stcp:PSSM1", to: "stcp:GUIF1", via: [[-4216, 2425]]}
- {from: "stcp:GUIF1", to: "stcp:MN1", via: [[-4254, 2586], [-4247, 2598]]}
- {from: "stcp:MN1", to: "stcp:NCON1", via: [[-4016, 2636], [-4042, 2570], [-3997, 2516]]}
- {from: "stcp:NCON1", to: "stcp:EIP1", via: [[-3975, 2426], [-3878, 2325], [-3855, 2281]]}
- {from: "stcp:EIP1", to: "stcp:SZEN1", via: [[-3807, 2348], [-3703, 2445], [-3641, 2480]]}
- {from: "stcp:SZEN1", to: "stcp:MP1", via: [[-3733, 2568]]}
- {from: "stcp:MP1", to: "stcp:RDAG1", via: [[-3721, 2694], [-3704, 2786], [-3655, 2845], [-3589, 2890]]}
- {from: "stcp:RDAG1", to: "stcp:RGDU", via: [[-3591, 2999], [-3601, 2999], [-3818, 2937], [-3905, 2980], [-3945, 2982], [-4055, 2925], [-4108, 2918], [-4157, 2932]]}
- {from: "stcp:RBO1", to: "stcp:ABL1", via: [[-4335, 3069]]}
- {from: "stcp:ABL1", to: "stcp:LMB1", via: [[-4146, 3306]]}
- {from: "stcp:LMB1", to: "stcp:PCRR1", via: [[-3965, 3282]]}
- {from: "stcp:PCRR1", to: "stcp:LMBG1", via: [[-3903, 3364], [-3905, 3387], [-3879, 3406]]}
- {from: "stcp:LMBG1", to: "stcp:RFER1", via: [[-3753, 3367]]}
- {from: "stcp:RFER1", to: "stcp:RBHR1", via: [[-3999, 3768], [-4018, 3837]]}
- {from: "stcp:RBHR1", to: "stcp:RPPC1", via: [[-4020, 3918], [-4052, 3934], [-4187, 3951]]}
- {from: "stcp:RPPC1", to: "stcp:GATS1", via: [[-4257, 3930]]}
- {from: "stcp:GATS2", to: "stcp:RPPC2", via: [[-4257, 3930]]}
- {from: "stcp:RPPC2", to: "stcp:RBHR2", via: [[-4187, 3951], [-4052, 3934], [-4020, 3918]]}
- {from: "stcp:RBHR2", to: "stcp:RFER2", via: [[-3999, 3768]]}
- {from: "stcp:RFER2", to: "stcp:LMBG2", via: [[-3753, 3367]]}
- {from: "stcp:LMBG2", to: "stcp:PCRR2", via: [[-3879, 3406], [-3905, 3387], [-3903, 3364]]}
- {from: "stcp:PCRR2", to: "stcp:LMB2", via: [[-3965, 3282]]}
- {from: "stcp:LMB2", to: "stcp:ABL2", via: [[-4146, 3306]]}
- {from: "stcp:ABL2", to: "stcp:RBO2", via: [[-4261, 3212]]}
- {from: "stcp:RBO2", to: "stcp:RGDU1", via: [[-4335, 3069]]}
- {from: "stcp:RGDU1", to: "stcp:RDAG2", via: [[-4081, 2875], [-4027, 2938], [-3945, 2982], [-3905, 2980], [-3841, 2943], [-3807, 2937], [-3591, 2999]]}
- {from: "stcp:RDAG2", to: "stcp:MP2", via: [[-3589, 2890], [-3655, 2845], [-3704, 2786], [-3721, 2694], [-3708, 2653]]}
- {from: "stcp:MP2", to: "stcp:MN2", via: [[-3733, 2568], [-3840, 2681]]}
- {from: "stcp:MN2", to: "stcp:GUIF2", via: [[-3959, 2679], [-4009, 2638], [-4249, 2597], [-4245, 2544]]}
- {from: "stcp:GUIF2", to: "stcp:PSSM2", via: [[-4216, 2425]]}
- {from: "stcp:TPM2", to: "stcp:FTCC6", via: [[-3887, 1958]]}
- {from: "stcp:FTCC6", to: "stcp:RLG4", via: [[-4014, 1819], [-4013, 1789], [-3969, 1677]]}
- {from: "stcp:RLG4", to: "stcp:VGM4", via: [[-3949, 1559]]}
- {from: "stcp:VGM4", to: "stcp:CSSH3", via: [[-3950, 1458], [-3928, 1443], [-3786, 1490]]}
- {from: "stcp:CSSH3", to: "stcp:LND2", via: [[-3517, 1659], [-3284, 1696], [-3249, 1681], [-3197, 1625]]}
- {from: "stcp:QCM4", to: "stcp:RSR4", via: [[-3065, 1345], [-2790, 1271], [-2772, 1239], [-2771, 1183], [-2809, 1074]]}
- {from: "stcp:RSR4", to: "stcp:SRP4", via: [[-2735, 1001]]}
- {from: "stcp:SRP4", to: "stcp:CIRC5", via: [[-2690, 821]]}
- {from: "stcp:CIRC5", to: "stcp:JAZ2", via: [[-2552, 473], [-2554, 439]]}
- {from: "stcp:JAZ2", to: "stcp:VIS5", via: [[-2603, 258], [-2639, 195]]}
- {from: "stcp:IMTT2", to: "stcp:MPAZ6", via: [[-3163, 85], [-3159, 65]]}
- {from: "stcp:EFRD1", to: "stcp:CRM2", via: [[-2421, -727], [-2415, -815], [-2530, -937]]}
- {from: "stcp:SJB2", to: "stcp:PINM6", via: [[-2917, -1187]]}
- {from: "stcp:PINM6", to: "stcp:FOCO2", via: [[-3033, -1718]]}
- {from: "stcp:FOCO2", to: "stcp:BSS6", via: [[-2422, -1854]]}
- {from: "stcp:BBL", to: "stcp:VENZ2", via: [[-2544, -2160], [-2515, -2150]]}
- {from: "stcp:VENZ2", to: "stcp:CART", via: [[-2252, -2211], [-2220, -2242]]}
- {from: "stcp:CART", to: "stcp:FCUP2", via: [[-2295, -2550]]}
- {from: "stcp:JM2", to: "stcp:PRG3", via: [[-1018, -2740], [-1007, -2776], [-930, -2745], [-938, -2708], [-977, -2723]]}
- {from: "stcp:PRG3", to: "stcp:CALE", via: [[-1018, -2737], [-1150, -2726]]}
- {from: "stcp:CALE", to: "stcp:BS10", via: [[-1151, -2611], [-1153, -2464], [-1112, -2393]]}
- {from: "stcp:AGM1", to: "stcp:APT1", via: [[-2132, -1912], [-2144, -1914]]}
- {from: "stcp:APT1", to: "stcp:CART", via: [[-2236, -2310]]}
- {from: "stcp:CART", to: "stcp:JB1", via: [[-2295, -2550]]}
- {from: "stcp:BPTL1", to: "stcp:JRC1", via: [[-3682, -2343]]}
- {from: "stcp:JRC1", to: "stcp:PFOZ1", via: [[-3962, -2480], [-3999, -2475]]}
- {from: "stcp:LME1", to: "stcp:CREI1", via: [[-4175, -2131], [-4166, -2098], [-4181, -2068], [-4210, -2054]]}
- {from: "stcp:CREI1", to: "stcp:LGO5", via: [[-4367, -1746], [-4343, -1728]]}
- {from: "stcp:ABVT2", to: "stcp:FTM4", via: [[-4015, -1485]]}
- {from: "stcp:LGO2", to: "stcp:PRCD1", via: [[-4671, -1338]]}
- {from: "stcp:PRCD1", to: "stcp:BARO1", via: [[-4680, -1119], [-4635, -1059]]}
- {from: "stcp:BARO1", to: "stcp:IGAL1", via: [[-4434, -880]]}
- {from: "stcp:LDSM1", to: "stcp:HMGL2", via: [[-4083, -72], [-4077, -57], [-4125, -35]]}
- {from: "stcp:PREC1", to: "stcp:RUL3", via: [[-3442, 83], [-3371, 86], [-3328, 129], [-3154, 219], [-3140, 256]]}
- {from: "stcp:SETB", to: "stcp:NSHP", via: [[-3199, 654], [-3179, 694], [-3200, 708], [-3217, 699], [-3225, 659], [-3315, 636], [-3312, 534]]}
- {from: "stcp:NSHP", to: "stcp:RAEP3", via: [[-3269, 344], [-3250, 334], [-3161, 342], [-3147, 248], [-3152, 232], [-3204, 198]]}
- {from: "stcp:AZC3", to: "stcp:HMGL5", via: [[-3875, -1], [-3925, 6], [-4018, 118]]}
- {from: "stcp:HMGL5", to: "stcp:LDSM2", via: [[-4141, -57]]}
- {from: "stcp:LDSM2", to: "stcp:PDVD4", via: [[-4020, -104], [-3975, -150], [-3930, -252], [-3935, -332], [-3984, -440]]}
- {from: "stcp:PDVD4", to: "stcp:IGAL2", via: [[-4006, -471]]}
- {from: "stcp:IGAL2", to: "stcp:BARO2", via: [[-4512, -956]]}
- {from: "stcp:BARO2", to: "stcp:PRCD2", via: [[-4542, -985], [-4635, -1059], [-4675, -1108]]}
- {from: "stcp:PRCD2", to: "stcp:LGO3", via: [[-4663, -1356]]}
- {from: "stcp:FTM5", to: "stcp:ABVT1", via: [[-4042, -1495], [-4030, -1518]]}
- {from: "stcp:LGO4", to: "stcp:CREI2", via: [[-4373, -1728], [-4381, -1747]]}
- {from: "stcp:CREI2", to: "stcp:ALFK2", via: [[-4218, -2066], [-4220, -2099], [-4344, -2164], [-4311, -2248]]}
- {from: "stcp:ALFK2", to: "stcp:PFOZ2", via: [[-4274, -2249], [-4243, -2273], [-4221, -2325], [-4195, -2328], [-4138, -2281], [-4111, -2282]]}
- {from: "stcp:PFOZ2", to: "stcp:JRC3", via: [[-4007, -2486], [-3972, -2486]]}
- {from: "stcp:JRC3", to: "stcp:BPTL2", via: [[-3682, -2343]]}
- {from: "stcp:FCUP2", to: "stcp:GRJ", via: [[-1991, -2656]]}
- {from: "stcp:GRJ", to: "stcp:AGM2", via: [[-1742, -2002]]}
- {from: "stcp:BVCM3", to: "stcp:BCM3", via: [[-1169, -2229], [-1115, -2207], [-1091, -2171], [-1080, -2118], [-1089, -2066], [-1160, -2010]]}
- {from: "stcp:BCM3", to: "stcp:CMS6", via: [[-1117, -1810], [-1185, -1797], [-1183, -1784], [-1208, -1777]]}
- {from: "stcp:AML3", to: "stcp:TLHO1", via: [[187, 713], [131, 703]]}
- {from: "stcp:TLHO1", to: "stcp:FLOS1", via: [[165, 999]]}
- {from: "stcp:FLOS1", to: "stcp:SMMM1", via: [[269, 1525]]}
- {from: "stcp:SMMM1", to: "stcp:SMM1", via: [[301, 1797]]}
- {from: "stcp:SMM1", to: "stcp:SM5", via: [[337, 2114]]}
- {from: "stcp:SM5", to: "stcp:VLR5", via: [[186, 2084]]}
- {from: "stcp:VLR5", to: "stcp:PDV3", via: [[-82, 1925]]}
- {from: "stcp:PDV3", to: "stcp:MOIN3", via: [[-164, 1779]]}
- {from: "stcp:MOIN3", to: "stcp:MAIN3", via: [[-335, 1900], [-343, 1974], [-402, 2086]]}
- {from: "stcp:MAIN3", to: "stcp:ART7", via: [[-423, 2401], [-455, 2446]]}
- {from: "stcp:ART7", to: "stcp:QRS1", via: [[-602, 2536], [-621, 2584], [-636, 2760], [-630, 2790], [-609, 2793], [-603, 2813], [-639, 2827]]}
- {from: "stcp:QRS1", to: "stcp:RMST3", via: [[-672, 2924], [-653, 2962], [-502, 3061]]}
- {from: "stcp:RMST3", to: "stcp:TMPR1", via: [[-417, 3181], [-474, 3226], [-491, 3221], [-482, 3194], [-544, 3165], [-649, 3182]]}
- {from: "stcp:TMPR1", to: "stcp:LGCP1", via: [[-668, 3187], [-761, 3252], [-729, 3290]]}
- {from: "stcp:LGCP1", to: "stcp:CCRN1", via: [[-615, 3403]]}
- {from: "stcp:CCRN1", to: "stcp:CEMT1", via: [[-805, 3471], [-861, 3513]]}
- {from: "stcp:CEMT1", to: "stcp:MTLB1", via: [[-935, 3629], [-938, 3719], [-918, 3726], [-796, 3696]]}
- {from: "stcp:LION1", to: "stcp:EZC3", via: [[-759, 4522], [-741, 4692], [-750, 4699], [-759, 4522], [-736, 4421], [-780, 3710], [-796, 3696], [-934, 3729], [-958, 3718], [-963, 3691], [-989, 3689]]}
- {from: "stcp:EZC3", to: "stcp:GSUL2", via: [[-1285, 3759], [-1319, 3743], [-1444, 3551], [-1520, 3521]]}
- {from: "stcp:GSUL2", to: "stcp:EPC1", via: [[-1523, 3363], [-1683, 3332], [-1741, 3282]]}
- {from: "stcp:EPC1", to: "stcp:DBT1", via: [[-1978, 3217]]}
- {from: "stcp:DBT1", to: "stcp:CUS3", via: [[-1913, 3037], [-2079, 2979], [-2098, 2976], [-2151, 3020], [-2178, 3026], [-2238, 3007], [-2236, 2966], [-2253, 2928]]}
- {from: "stcp:CUS3", to: "stcp:CUSF1", via: [[-2338, 2824]]}
- {from: "stcp:CUSF1", to: "stcp:RGT1", via: [[-2663, 2736]]}
- {from: "stcp:CRMT1", to: "stcp:CSTM1", via: [[-2975, 2680], [-3046, 2633], [-3115, 2630], [-3132, 2615], [-3147, 2569], [-3203, 2542]]}
- {from: "stcp:CSTM1", to: "stcp:MP3", via: [[-3501, 2601], [-3535, 2579]]}
- {from: "stcp:MP3", to: "stcp:1SGZ1", via: [[-3548, 2515], [-3553, 2490], [-3598, 2475], [-3654, 2480], [-3682, 2466], [-3855, 2314], [-3827, 2074]]}
- {from: "stcp:1SGZ1", to: "stcp:TPM1", via: [[-3887, 1958]]}
- {from: "stcp:PSSM1", to: "stcp:1GUIF3", via: [[-4216, 2425]]}
- {from: "stcp:1GUIF3", to: "stcp:1SALV", via: [[-4280, 2359], [-4174, 2254]]}
- {from: "stcp:1SALV", to: "stcp:1JNS1", via: [[-4364, 1959], [-4362, 1800], [-4375, 1753], [-4422, 1715]]}
- {from: "stcp:1JNS1", to: "stcp:1MTC1", via: [[-4551, 1664], [-4578, 1726], [-4615, 1742], [-4726, 1980]]}
- {from: "stcp:1MTC1", to: "stcp:PAUS1", via: [[-4865, 2183]]}
- {from: "stcp:LIN1", to: "stcp:RGDI5", via: [[-5096, 1837], [-5127, 1765], [-5202, 1658], [-5210, 1615]]}
- {from: "stcp:RGDI5", to: "stcp:SDMC4", via: [[-5147, 1472]]}
- {from: "stcp:SDMC4", to: "stcp:SER2", via: [[-5026, 1433], [-5012, 1408], [-5082, 1226], [-5088, 1141], [-5112, 1114]]}
- {from: "stcp:SER2", to: "stcp:HMT1", via: [[-5194, 1070], [-5290, 1043]]}
- {from: "stcp:HMT1", to: "stcp:GOA1", via: [[-5587, 845]]}
- {from: "stcp:GOA1", to: "stcp:ALFC1", via: [[-5752, 751]]}
- {from: "stcp:MATI", to: "stcp:SMAT3", via: [[-5879, 1092], [-5866, 1179]]}
- {from: "stcp:SMAT3", to: "stcp:SP4", via: [[-5940, 1231], [-5931, 1272], [-5960, 1285], [-6036, 1270], [-6368, 1260], [-6491, 1239], [-6620, 1155]]}
- {from: "stcp:SP4", to: "stcp:MATM6", via: [[-6801, 980]]}
- {from: "stcp:MATM1", to: "stcp:SMAT4", via: [[-6564, 1183], [-6526, 1205], [-6331, 1254], [-5967, 1250], [-5948, 1217]]}
- {from: "stcp:SMAT4", to: "stcp:MATI2", via: [[-5976, 1138], [-5919, 1097]]}
- {from: "stcp:ALFC2", to: "stcp:PQBT3", via: [[-5766, 743], [-5858, 665], [-5855, 640]]}
- {from: "stcp:PQBT3", to: "stcp:MATC1", via: [[-5766, 545], [-5740, 536]]}
- {from: "stcp:MATC1", to: "stcp:GOA2", via: [[-5511, 725], [-5516, 755], [-5568, 844]]}
- {from: "stcp:HMT2", to: "stcp:SER1", via: [[-5285, 1033]]}
- {from: "stcp:SER1", to: "stcp:SDMC3", via: [[-5077, 1141], [-5012, 1408], [-4977, 1431], [-4985, 1452], [-5035, 1437]]}
- {from: "stcp:SDMC3", to: "stcp:RGDI4", via: [[-5147, 1472]]}
- {from: "stcp:RGDI4", to: "stcp:LIN2", via: [[-5200, 1574], [-5210, 1615], [-5202, 1658], [-5127, 1765]]}
- {from: "stcp:LIN2", to: "stcp:PAUS2", via: [[-5073, 1902], [-5036, 1956]]}
- {from: "stcp:PAUS2", to: "stcp:MTCT2", via: [[-4885, 2157], [-4852, 2197]]}
- {from: "stcp:MTCT2", to: "stcp:SARI2", via: [[-4756, 2238], [-4727, 2267], [-4712, 2265], [-4598, 2183]]}
- {from: "stcp:SARI2", to: "stcp:TOR4", via: [[-4438, 2256], [-4420, 2316]]}
- {from: "stcp:TOR4", to: "stcp:GUIF2", via: [[-4361, 2509], [-4272, 2571], [-4251, 2570], [-4245, 2543]]}
- {from: "stcp:TPM2", to: "stcp:1SGZ2", via: [[-3887, 1958]]}
- {from: "stcp:1SGZ2", to: "stcp:1CDR2", via: [[-3820, 2058], [-3845, 2263], [-3830, 2318], [-3685, 2458], [-3641, 2480]]}
- {from: "stcp:1CDR2", to: "stcp:CSTM2", via: [[-3546, 2503], [-3545, 2556], [-3519, 2593], [-3449, 2599]]}
- {from: "stcp:CSTM2", to: "stcp:CRMT2", via: [[-3225, 2543], [-3190, 2544], [-3143, 2565], [-3092, 2561], [-3068, 2580], [-3053, 2626], [-2985, 2675]]}
- {from: "stcp:CUSF2", to: "stcp:CUS4", via: [[-2498, 2789], [-2338, 2824]]}
- {from: "stcp:CUS4", to: "stcp:DBT2", via: [[-2213, 2822], [-2238, 3007], [-2178, 3026], [-2151, 3020], [-2098, 2976], [-2079, 2979], [-1913, 3037]]}
- {from: "stcp:DBT2", to: "stcp:GSUL1", via: [[-1944, 3128], [-1526, 3280]]}
- {from: "stcp:GSUL1", to: "stcp:EZC4", via: [[-1519, 3514], [-1444, 3551], [-1319, 3743], [-1269, 3758]]}
- {from: "stcp:EZC4", to: "stcp:LION1", via: [[-1122, 3694], [-1072, 3712], [-989, 3689], [-948, 3659], [-939, 3673], [-945, 3708], [-930, 3724], [-796, 3696], [-780, 3710]]}
- {from: "stcp:LION1", to: "stcp:MTLB2", via: [[-759, 4522], [-741, 4692], [-750, 4699], [-759, 4522], [-736, 4421]]}
- {from: "stcp:MTLB2", to: "stcp:CEMT2", via: [[-780, 3710], [-796, 3696], [-951, 3724], [-968, 3679]]}
- {from: "stcp:CEMT2", to: "stcp:CCRN2", via: [[-891, 3543], [-891, 3490], [-842, 3488]]}
- {from: "stcp:CCRN2", to: "stcp:LGCP2", via: [[-615, 3403], [-659, 3341]]}
- {from: "stcp:LGCP2", to: "stcp:TMPR2", via: [[-761, 3252]]}
- {from: "stcp:TMPR2", to: "stcp:RMST4", via: [[-614, 3181], [-544, 3165], [-482, 3194], [-439, 3156]]}
- {from: "stcp:RMST4", to: "stcp:QRS2", via: [[-502, 3061], [-653, 2962]]}
- {from: "stcp:QRS2", to: "stcp:ART8", via: [[-634, 2822], [-623, 2612], [-658, 2586], [-666, 2558], [-653, 2543], [-614, 2542]]}
- {from: "stcp:ART8", to: "stcp:MAIN4", via: [[-455, 2446], [-423, 2401], [-409, 2351]]}
- {from: "stcp:MAIN4", to: "stcp:MOIN4", via: [[-402, 2086], [-343, 1974], [-335, 1900]]}
- {from: "stcp:MOIN4", to: "stcp:PDV4", via: [[-173, 1789], [-159, 1765]]}
- {from: "stcp:PDV4", to: "stcp:VLR6", via: [[-82, 1925], [-9, 1981]]}
- {from: "stcp:VLR6", to: "stcp:SM2", via: [[186, 2084], [337, 2114]]}
- {from: "stcp:SMM2", to: "stcp:SMMM2", via: [[296, 1648]]}
- {from: "stcp:AML4", to: "stcp:AML2", via: [[130, 685]]}
- {from: "stcp:IPO4", to: "stcp:HSJ7", via: [[964, 753], [998, 729]]}
- {from: "stcp:HSJ7", to: "stcp:HSJ11", via: [[1486, 561], [1496, 590]]}
- {from: "stcp:HSJ4", to: "stcp:RCA", via: [[1486, 561], [1511, 600]]}
- {from: "stcp:FEL1", to: "stcp:CVD1", via: [[1523, 1102], [1551, 1241]]}
- {from: "stcp:CVD1", to: "stcp:ISCP1", via: [[1419, 1361]]}
- {from: "stcp:ISCP1", to: "stcp:DRB1", via: [[1254, 1302]]}
- {from: "stcp:DRB1", to: "stcp:OG1", via: [[966, 1407]]}
- {from: "stcp:OG1", to: "stcp:RCT1", via: [[883, 1430], [811, 1471]]}
- {from: "stcp:RCT1", to: "stcp:AR1", via: [[794, 1613], [785, 1728]]}
- {from: "stcp:AR1", to: "stcp:LARJ2", via: [[858, 1965], [933, 2027]]}
- {from: "stcp:LARJ2", to: "stcp:SMM5", via: [[618, 1887], [522, 1847]]}
- {from: "stcp:GFR2", to: "stcp:PDV2", via: [[-35, 1734]]}
- {from: "stcp:PDV2", to: "stcp:PCTV2", via: [[-121, 1761], [-162, 1786], [-176, 1759], [-319, 1697]]}
- {from: "stcp:PCTV2", to: "stcp:PCT4", via: [[-517, 1544], [-549, 1532], [-593, 1552], [-660, 1620]]}
- {from: "stcp:PCT4", to: "stcp:VN2", via: [[-772, 1582], [-811, 1586], [-949, 1555]]}
- {from: "stcp:VN2", to: "stcp:CSX2", via: [[-1178, 1580]]}
- {from: "stcp:PLG3", to: "stcp:FGTR2", via: [[-1570, 1775], [-1772, 1669]]}
- {from: "stcp:FGTR2", to: "stcp:STA2", via: [[-2105, 1463]]}
- {from: "stcp:STA2", to: "stcp:AP2", via: [[-2210, 1365], [-2232, 1355], [-2393, 1311], [-2456, 1240], [-2490, 1225]]}
- {from: "stcp:AP2", to: "stcp:RNSG2", via: [[-2597, 1238]]}
- {from: "stcp:RNSG2", to: "stcp:QCM1", via: [[-2779, 1278], [-2790, 1271], [-3041, 1345], [-3055, 1370], [-3071, 1361], [-3059, 1349]]}
- {from: "stcp:QCM1", to: "stcp:SHRM2", via: [[-3057, 1176], [-3128, 1161], [-3272, 1091]]}
- {from: "stcp:SHRM2", to: "stcp:SRHR", via: [[-3289, 1186], [-3272, 1189], [-3282, 1267], [-3370, 1263], [-3360, 1140], [-3330, 1115], [-3304, 1120], [-3297, 1077], [-3305, 1066]]}
- {from: "stcp:SRHR", to: "stcp:CARR2", via: [[-3558, 1035]]}
- {from: "stcp:CARR2", to: "stcp:PJGL2", via: [[-3780, 1019], [-3932, 956], [-3963, 959], [-3972, 933]]}
- {from: "stcp:PJGL2", to: "stcp:SRHH2", via: [[-3795, 599]]}
- {from: "stcp:SRHH2", to: "stcp:AZC1", via: [[-3580, 374], [-3580, 358], [-3641, 311], [-3726, 322]]}
- {from: "stcp:AZC1", to: "stcp:HSPH1", via: [[-3958, 378]]}
- {from: "stcp:HSPH1", to: "stcp:QSEC1", via: [[-4181, 451], [-4236, 483], [-4263, 450], [-4390, 377]]}
- {from: "stcp:QSEC1", to: "stcp:PREA1", via: [[-4541, 361], [-4634, 349], [-4742, 286]]}
- {from: "stcp:PREA1", to: "stcp:ESGZ1", via: [[-4899, 285], [-4956, 272]]}
- {from: "stcp:DNAP3", to: "stcp:CRV1", via: [[-5537, 236], [-5555, 245]]}
- {from: "stcp:CRV1", to: "stcp:MATC1", via: [[-5607, 381], [-5598, 414], [-5633, 446], [-5687, 589], [-5638, 640]]}
- {from: "stcp:MATC1", to: "stcp:GOA1", via: [[-5601, 671], [-5497, 728], [-5573, 855]]}
- {from: "stcp:ALFC1", to: "stcp:ALVC", via: [[-5795, 873], [-5821, 863], [-5822, 847]]}
- {from: "stcp:BRTC1", to: "stcp:GODH5", via: [[-6450, 511]]}
- {from: "stcp:GODH5", to: "stcp:LOTA1", via: [[-6590, 704]]}
- {from: "stcp:MATM1", to: "stcp:SP5", via: [[-6543, 1196], [-6476, 1216], [-6476, 1233], [-6512, 1231], [-6693, 1090]]}
- {from: "stcp:PDZ3", to: "stcp:BRTC2", via: [[-6327, 525]]}
- {from: "stcp:PQBT4", to: "stcp:MATC2", via: [[-5793, 575], [-5766, 545], [-5740, 536], [-5699, 571]]}
- {from: "stcp:MATC2", to: "stcp:CRV2", via: [[-5642, 428], [-5648, 387], [-5616, 360]]}
- {from: "stcp:CRV2", to: "stcp:DNAP4", via: [[-5572, 251], [-5570, 208], [-5555, 199], [-5521, 216]]}
- {from: "stcp:ESGZ2", to: "stcp:PREA2", via: [[-4966, 253]]}
- {from: "stcp:PREA2", to: "stcp:QSEC2", via: [[-4744, 238], [-4635, 274], [-4526, 268]]}
- {from: "stcp:QSEC2", to: "stcp:HSPH2", via: [[-4259, 437], [-4213, 444]]}
- {from: "stcp:HSPH2", to: "stcp:AZC2", via: [[-3909, 349]]}
- {from: "stcp:AZC2", to: "stcp:SRHH1", via: [[-3595, 278], [-3525, 343], [-3534, 375], [-3563, 376], [-3608, 401]]}
- {from: "stcp:SRHH1", to: "stcp:PJGL1", via: [[-3774, 583]]}
- {from: "stcp:PJGL1", to: "stcp:CARR1", via: [[-3941, 906], [-3923, 940], [-3777, 1007]]}
- {from: "stcp:SRHE3", to: "stcp:ISRH4", via: [[-3313, 1060], [-3283, 1040]]}
- {from: "stcp:ISRH4", to: "stcp:PAP2", via: [[-3211, 668], [-3180, 675], [-3220, 779]]}
- {from: "stcp:PAP2", to: "stcp:SHRM4", via: [[-3289, 1184]]}
- {from: "stcp:SHRM4", to: "stcp:QCM2", via: [[-3057, 1224]]}
- {from: "stcp:QCM2", to: "stcp:RNSG1", via: [[-3055, 1346], [-2912, 1312], [-2790, 1271], [-2781, 1254], [-2769, 1265]]}
- {from: "stcp:AP1", to: "stcp:STA1", via: [[-2397, 1309], [-2243, 1349]]}
- {from: "stcp:STA1", to: "stcp:FGTR1", via: [[-2108, 1450], [-2046, 1459], [-2047, 1527], [-1972, 1599]]}
- {from: "stcp:FGTR1", to: "stcp:PLG4", via: [[-1894, 1639], [-1766, 1670]]}
- {from: "stcp:PLG4", to: "stcp:CSX1", via: [[-1574, 1772], [-1545, 1773], [-1319, 1636]]}
- {from: "stcp:CSX1", to: "stcp:VN1", via: [[-1180, 1575]]}
- {from: "stcp:PCT3", to: "stcp:PCTV1", via: [[-686, 1612], [-660, 1611], [-588, 1537], [-541, 1532], [-414, 1646]]}
- {from: "stcp:PCTV1", to: "stcp:PDV1", via: [[-283, 1715], [-151, 1771]]}
- {from: "stcp:PDV1", to: "stcp:GFR1", via: [[-31, 1731]]}
- {from: "stcp:LARJ1", to: "stcp:AR2", via: [[850, 2035], [920, 2035], [930, 2024], [855, 1961]]}
- {from: "stcp:AR2", to: "stcp:RCT2", via: [[782, 1726]]}
- {from: "stcp:RCT2", to: "stcp:OG2", via: [[815, 1544], [807, 1470]]}
- {from: "stcp:OG2", to: "stcp:DRB2", via: [[1064, 1394]]}
- {from: "stcp:DRB2", to: "stcp:ISCP2", via: [[1250, 1301]]}
- {from: "stcp:ISCP2", to: "stcp:CVD2", via: [[1419, 1361]]}
- {from: "stcp:CVD2", to: "stcp:FEL2", via: [[1535, 1251]]}
- {from: "stcp:FEL2", to: "stcp:TARR2", via: [[1513, 895]]}
- {from: "stcp:TARR2", to: "stcp:HSJ10", via: [[1390, 875], [1310, 656]]}
- {from: "stcp:HSJ10", to: "stcp:HSJ4", via: [[1022, 751], [964, 753]]}
- {from: "stcp:IKEA1", to: "stcp:MARS1", via: [[-6247, 3750], [-6228, 3790], [-5953, 3798], [-5931, 3763]]}
- {from: "stcp:MARS1", to: "stcp:LFC", via: [[-5901, 3369], [-6001, 3276], [-6061, 3107], [-6120, 3066]]}
- {from: "stcp:FMAI", to: "stcp:REXP1", via: [[-6515, 2963], [-6566, 2786], [-6605, 2760]]}
- {from: "stcp:REXP1", to: "stcp:CSLP2", via: [[-6777, 2728], [-6814, 2740], [-6833, 2728], [-6833, 2709], [-6815, 2695]]}
- {from: "stcp:CSLP2", to: "stcp:HMBC2", via: [[-6821, 2487], [-6871, 2486]]}
- {from: "stcp:HMBC2", to: "stcp:SOLP2", via: [[-7141, 2400], [-7282, 2482], [-7334, 2461]]}
- {from: "stcp:SOLP2", to: "stcp:PCVL2", via: [[-7260, 2330]]}
- {from: "stcp:PCVL2", to: "stcp:IGRL1", via: [[-7131, 2083]]}
- {from: "stcp:IGRL1", to: "stcp:ESBN2", via: [[-7007, 1798]]}
- {from: "stcp:ESBN2", to: "stcp:PISM2", via: [[-7398, 1750], [-7587, 1652], [-7623, 1709], [-7635, 1708]]}
- {from: "stcp:PLE2", to: "stcp:APDL2", via: [[-7387, 1240]]}
- {from: "stcp:APDL2", to: "stcp:FSCA2", via: [[-7372, 1216], [-7317, 1125], [-7253, 1086], [-7168, 1087]]}
- {from: "stcp:C62", to: "stcp:QTC2", via: [[-6137, 1891]]}
- {from: "stcp:QTC2", to: "stcp:PTLS3", via: [[-5907, 2079], [-5891, 2183], [-5862, 2201], [-5831, 2198], [-5732, 2087], [-5526, 1812], [-5492, 1752], [-5487, 1730]]}
- {from: "stcp:PTLS3", to: "stcp:SMAT2", via: [[-5484, 1705], [-5486, 1682], [-5513, 1618], [-5610, 1534], [-5637, 1482], [-5622, 1431], [-5630, 1407], [-5768, 1301], [-5832, 1276]]}
- {from: "stcp:SMAT2", to: "stcp:MATM3", via: [[-5960, 1285], [-6036, 1270], [-6332, 1263], [-6512, 1231], [-6516, 1211]]}
- {from: "stcp:MATM3", to: "stcp:PDZ2", via: [[-6427, 1140], [-6421, 1127], [-6435, 1115], [-6465, 1116], [-6463, 1056]]}
- {from: "stcp:GODH4", to: "stcp:PQBT4", via: [[-6022, 554]]}
- {from: "stcp:AZC2", to: "stcp:RAEP4", via: [[-3632, 292], [-3571, 257], [-3499, 196], [-3422, 86], [-3362, 56]]}
- {from: "stcp:RAEP4", to: "stcp:RBSS2", via: [[-3152, -155], [-2223, -1158]]}
- {from: "stcp:BCM5", to: "stcp:1BS2", via: [[-1171, -2008], [-1244, -2036], [-1282, -2114], [-1267, -2187], [-1205, -2227], [-1230, -2367], [-1154, -2437], [-1078, -2390]]}
- {from: "stcp:1BS2", to: "stcp:PRG2", via: [[-999, -2447]]}
- {from: "stcp:PRG2", to: "stcp:PAL5", via: [[-906, -2841], [-917, -2912], [-877, -3150]]}
- {from: "stcp:PAL5", to: "stcp:HSA1", via: [[-641, -3250], [-472, -3295], [-456, -3306]]}
- {from: "stcp:HSA1", to: "stcp:CORD3", via: [[-426, -3430], [-407, -3438], [-225, -3406], [-195, -3564], [-175, -3580], [-40, -3501]]}
- {from: "stcp:CORD3", to: "stcp:CMO", via: [[-23, -3312], [-75, -3303], [-118, -3319]]}
- {from: "stcp:SDP1", to: "stcp:FZIN1", via: [[-1973, -1358], [-2000, -1342], [-2032, -1298], [-2086, -1277]]}
- {from: "stcp:FZIN1", to: "stcp:RAEP1", via: [[-2489, -849], [-3151, -132]]}
- {from: "stcp:RAEP1", to: "stcp:CONT", via: [[-3340, 89], [-3355, 132], [-3497, 265]]}
- {from: "stcp:CONT", to: "stcp:AZC1", via: [[-3529, 370], [-3547, 379], [-3650, 308]]}
- {from: "stcp:GOA1", to: "stcp:PQBT2", via: [[-5766, 743], [-5871, 650]]}
- {from: "stcp:PQBT2", to: "stcp:BRTC4", via: [[-6006, 555]]}
- {from: "stcp:BRTC4", to: "stcp:GODH5", via: [[-6327, 525], [-6413, 462]]}
- {from: "stcp:SP1", to: "stcp:MATM1", via: [[-6790, 988], [-6783, 998], [-6611, 1151]]}
- {from: "stcp:MATM1", to: "stcp:SMAT1", via: [[-6526, 1205], [-6367, 1251], [-6065, 1259], [-5947, 1249]]}
- {from: "stcp:SMAT1", to: "stcp:RGDI3", via: [[-5789, 1279]]}
- {from: "stcp:RGDI3", to: "stcp:HIPD", via: [[-5587, 1437], [-5605, 1504], [-5540, 1576], [-5355, 1715], [-5314, 1712], [-5281, 1668], [-5280, 1644], [-5298, 1613], [-5321, 1609], [-5343, 1622], [-5734, 2116], [-5834, 2273], [-5825, 2305], [-5786, 2325]]}
- {from: "stcp:HIPD", to: "stcp:QTC1", via: [[-5730, 2248], [-5765, 2182], [-5799, 2154], [-5894, 2122]]}
- {from: "stcp:QTC1", to: "stcp:C61", via: [[-6036, 1964], [-6164, 1907]]}
- {from: "stcp:C61", to: "stcp:QSTG1", via: [[-6239, 1805]]}
- {from: "stcp:QSTG1", to: "stcp:PMV1", via: [[-6600, 1523], [-6715, 1483]]}
- {from: "stcp:FSCA1", to: "stcp:APDL1", via: [[-7142, 1105], [-7198, 1093], [-7247, 1098], [-7318, 1139], [-7349, 1174]]}
- {from: "stcp:PLE1", to: "stcp:PISM1", via: [[-7497, 1381], [-7521, 1441], [-7587, 1652]]}
- {from: "stcp:PISM1", to: "stcp:ESBN1", via: [[-7367, 1761], [-7248, 1790]]}
- {from: "stcp:ESBN1", to: "stcp:IGRL3", via: [[-7007, 1798]]}
- {from: "stcp:IGRL3", to: "stcp:PCVL1", via: [[-7131, 2083], [-7191, 2164]]}
- {from: "stcp:PCVL1", to: "stcp:SOLP1", via: [[-7313, 2437]]}
- {from: "stcp:SOLP1", to: "stcp:HMBC1", via: [[-7334, 2461], [-7271, 2481], [-7141, 2400]]}
- {from: "stcp:HMBC1", to: "stcp:CSLP1", via: [[-6932, 2466], [-6871, 2486]]}
- {from: "stcp:CSLP1", to: "stcp:AMR3", via: [[-6821, 2487]]}
- {from: "stcp:AMR3", to: "stcp:REXP2", via: [[-6815, 2695], [-6776, 2723]]}
- {from: "stcp:REXP2", to: "stcp:FMAI2", via: [[-6592, 2755], [-6538, 2741], [-6524, 2754], [-6544, 2836], [-6515, 2963], [-6476, 3027]]}
- {from: "stcp:FMAI2", to: "stcp:LFC2", via: [[-6397, 3058]]}
- {from: "stcp:LFC2", to: "stcp:IKEA1", via: [[-6104, 3063], [-6052, 3038], [-6034, 3048], [-6025, 3073], [-6036, 3097], [-6079, 3109], [-6177, 3227], [-6238, 3392]]}
- {from: "stcp:BS7", to: "stcp:BVCT1", via: [[-1153, -2325], [-1154, -2290], [-1214, -2274], [-1205, -2227], [-1169, -2229], [-1115, -2207], [-1091, -2171]]}
- {from: "stcp:BVCT1", to: "stcp:CZV1", via: [[-1089, -2066], [-808, -1905]]}
- {from: "stcp:SRPT1", to: "stcp:MTB3", via: [[-1171, 120], [-1271, 412]]}
- {from: "stcp:MTB3", to: "stcp:CSXS1", via: [[-1341, 634]]}
- {from: "stcp:CSXN1", to: "stcp:PLG1", via: [[-1554, 1667]]}
- {from: "stcp:PLG1", to: "stcp:FGTR2", via: [[-1574, 1772], [-1766, 1670]]}
- {from: "stcp:FGTR2", to: "stcp:RGM", via: [[-2047, 1527]]}
- {from: "stcp:RGM", to: "stcp:AVLH3", via: [[-2060, 2177]]}
- {from: "stcp:AVLH3", to: "stcp:TFV3", via: [[-2105, 2182], [-2108, 2243], [-2171, 2491]]}
- {from: "stcp:TFV3", to: "stcp:CUSF3", via: [[-2205, 2634], [-2268, 2747], [-2384, 2759]]}
- {from: "stcp:CUSF3", to: "stcp:CUS1", via: [[-2410, 2810], [-2338, 2824], [-2213, 2822], [-2229, 2900]]}
- {from: "stcp:CUS1", to: "stcp:CAL1", via: [[-2233, 2925], [-2238, 3007], [-2270, 3093]]}
- {from: "stcp:CAL1", to: "stcp:PCRQ1", via: [[-2434, 3153]]}
- {from: "stcp:PCRQ1", to: "stcp:AJA1", via: [[-2578, 3390]]}
- {from: "stcp:AJA1", to: "stcp:TPI1", via: [[-2761, 3433]]}
- {from: "stcp:TPI1", to: "stcp:GNDV1", via: [[-2881, 3592], [-2889, 3625]]}
- {from: "stcp:GNDV1", to: "stcp:ESP1", via: [[-2887, 3913]]}
- {from: "stcp:ESP1", to: "stcp:TLN1", via: [[-2954, 4034], [-3003, 4023], [-3080, 4088]]}
- {from: "stcp:TLN1", to: "stcp:VDTM1", via: [[-3194, 4121], [-3221, 4097], [-3375, 4186], [-3478, 4288]]}
- {from: "stcp:VDTM1", to: "stcp:TPG1", via: [[-3528, 4351], [-3576, 4435]]}
- {from: "stcp:TPG1", to: "stcp:MSB1", via: [[-3735, 4518], [-3813, 4573]]}
- {from: "stcp:BRG1", to: "stcp:ABX1", via: [[-4644, 4885], [-4676, 4921], [-4695, 4923], [-4713, 4895], [-4690, 4841]]}
- {from: "stcp:ABX1", to: "stcp:CPOV1", via: [[-4798, 4709]]}
- {from: "stcp:CPOV1", to: "stcp:STCB1", via: [[-4976, 4597], [-5137, 4633], [-5188, 4608], [-5161, 4539], [-5106, 4485], [-5092, 4420], [-5011, 4452], [-5003, 4440]]}
- {from: "stcp:PCN1", to: "stcp:MAVO1", via: [[-4993, 4144], [-5003, 4056]]}
- {from: "stcp:MAVO1", to: "stcp:MIR1", via: [[-5116, 3790]]}
- {from: "stcp:MIR1", to: "stcp:PTLA1", via: [[-5151, 3738], [-5237, 3684]]}
- {from: "stcp:PTLA1", to: "stcp:AVES1", via: [[-5470, 3644], [-5555, 3567]]}
- {from: "stcp:AVES1", to: "stcp:MARS1", via: [[-5691, 3639], [-5730, 3708], [-5774, 3713], [-5886, 3784], [-5910, 3825], [-5938, 3829], [-5954, 3804], [-5931, 3763]]}
- {from: "stcp:REXP1", to: "stcp:AMR1", via: [[-6793, 2729], [-6821, 2739]]}
- {from: "stcp:AMR1", to: "stcp:BAT1", via: [[-6892, 2928], [-6889, 3047]]}
- {from: "stcp:ALMG1", to: "stcp:MTES1", via: [[-6812, 3495], [-6806, 3543]]}
- {from: "stcp:MTES1", to: "stcp:ABMG1", via: [[-6645, 4055]]}
- {from: "stcp:ABMG1", to: "stcp:JAS1", via: [[-6615, 4156], [-6584, 4235]]}
- {from: "stcp:JAS1", to: "stcp:NOF3", via: [[-6386, 4480], [-6310, 4492], [-6264, 4517]]}
- {from: "stcp:NOF3", to: "stcp:OLV3", via: [[-6199, 4686]]}
- {from: "stcp:OLV3", to: "stcp:FRXI5", via: [[-5799, 5150], [-5784, 5137], [-5764, 5143], [-5758, 5160], [-5777, 5178]]}
- {from: "stcp:FRXI5", to: "stcp:31JA3", via: [[-5598, 5386], [-5575, 5400], [-5555, 5398], [-5555, 5413], [-5750, 5407]]}
- {from: "stcp:31JA3", to: "stcp:JQA1", via: [[-5834, 5443], [-5912, 5406]]}
- {from: "stcp:JQA1", to: "stcp:BAR1", via: [[-6207, 5347]]}
- {from: "stcp:BAR1", to: "stcp:ALVS1", via: [[-6388, 5288], [-6677, 5236]]}
- {from: "stcp:ALVS1", to: "stcp:SA", via: [[-6759, 5251], [-6810, 5460], [-6930, 5593], [-6935, 5618], [-6912, 5633], [-6905, 5656], [-6916, 5695], [-6939, 5706], [-6968, 5685], [-7019, 5694]]}
- {from: "stcp:SA", to: "stcp:PFTT1", via: [[-6931, 5280]]}
- {from: "stcp:PFTT1", to: "stcp:MTD", via: [[-7064, 5268], [-7192, 5306], [-7256, 5287], [-7331, 5285], [-7439, 5323]]}
- {from: "stcp:MTD", to: "stcp:ALDN1", via: [[-7739, 5239], [-7980, 5278]]}
- {from: "stcp:ALDN1", to: "stcp:CRTD", via: [[-8154, 5348], [-8162, 5274], [-8223, 5261]]}
- {from: "stcp:CRTD", to: "stcp:CBMN", via: [[-8390, 5155], [-8346, 5072], [-8296, 4928]]}
- {from: "stcp:CBMN2", to: "stcp:CRTD2", via: [[-8296, 4928], [-8346, 5072], [-8390, 5155]]}
- {from: "stcp:CRTD2", to: "stcp:ALDN2", via: [[-8223, 5261], [-8162, 5274], [-8154, 5348]]}
- {from: "stcp:ALDN2", to: "stcp:GUAR2", via: [[-7770, 5241]]}
- {from: "stcp:GUAR2", to: "stcp:CRZ", via: [[-7439, 5323], [-7405, 5310]]}
- {from: "stcp:CRZ", to: "stcp:PFTT2", via: [[-7386, 5299], [-7331, 5285], [-7256, 5287], [-7192, 5306], [-7064, 5268]]}
- {from: "stcp:PFTT2", to: "stcp:ALVS2", via: [[-6931, 5280], [-6926, 5259], [-6792, 5249], [-6784, 5190], [-6768, 5179], [-6750, 5178], [-6731, 5204]]}
- {from: "stcp:ALVS2", to: "stcp:BAR2", via: [[-6600, 5254]]}
- {from: "stcp:BAR2", to: "stcp:JQA2", via: [[-6087, 5391]]}
- {from: "stcp:JQA2", to: "stcp:31JA4", via: [[-6034, 5407], [-6035, 5444], [-5986, 5576], [-5972, 5591]]}
- {from: "stcp:31JA4", to: "stcp:FRXI9", via: [[-5727, 5548], [-5707, 5531], [-5566, 5662], [-5536, 5558], [-5502, 5498]]}
- {from: "stcp:FRXI9", to: "stcp:OLV4", via: [[-5575, 5400], [-5795, 5170], [-5799, 5150]]}
- {from: "stcp:NOF4", to: "stcp:JAS2", via: [[-6253, 4609], [-6287, 4603], [-6307, 4581], [-6299, 4556], [-6264, 4535], [-6264, 4517], [-6310, 4492], [-6386, 4480]]}
- {from: "stcp:JAS2", to: "stcp:ABMG2", via: [[-6584, 4235]]}
- {from: "stcp:ABMG2", to: "stcp:MTES2", via: [[-6696, 3875]]}
- {from: "stcp:MTES2", to: "stcp:ALMG2", via: [[-6806, 3543]]}
- {from: "stcp:ALMG2", to: "stcp:BAT2", via: [[-6807, 3323], [-6825, 3239]]}
- {from: "stcp:BAT2", to: "stcp:AMR2", via: [[-6842, 3186], [-6885, 3081], [-6892, 2928]]}
- {from: "stcp:AMR2", to: "stcp:REXP2", via: [[-6821, 2739], [-6835, 2722], [-6821, 2697], [-6802, 2698], [-6776, 2723]]}
- {from: "stcp:LFC2", to: "stcp:MARS2", via: [[-6104, 3063], [-6065, 3038], [-6034, 3048], [-6025, 3073], [-6044, 3121], [-6027, 3185], [-5786, 3523], [-5725, 3652], [-5717, 3694], [-5730, 3708], [-5756, 3710], [-5769, 3690], [-5776, 3594], [-5796, 3524], [-5874, 3407], [-5909, 3412]]}
- {from: "stcp:MARS2", to: "stcp:AVES2", via: [[-5922, 3767], [-5911, 3784], [-5886, 3784], [-5774, 3713], [-5778, 3636], [-5768, 3623], [-5698, 3642]]}
- {from: "stcp:AVES2", to: "stcp:PTLA2", via: [[-5555, 3567], [-5470, 3644]]}
- {from: "stcp:PTLA2", to: "stcp:MIR2", via: [[-5237, 3684]]}
- {from: "stcp:MAVO2", to: "stcp:PCN2", via: [[-5054, 3977], [-5003, 4056], [-4993, 4144]]}
- {from: "stcp:PCN2", to: "stcp:STCB2", via: [[-5022, 4219], [-5003, 4440]]}
- {from: "stcp:STCB2", to: "stcp:CPOV2", via: [[-4997, 4458], [-4980, 4591]]}
- {from: "stcp:CPOV2", to: "stcp:ABX2", via: [[-4798, 4709]]}
- {from: "stcp:ABX2", to: "stcp:BRG2", via: [[-4689, 4838], [-4666, 4887]]}
- {from: "stcp:MSB2", to: "stcp:TPG2", via: [[-3813, 4573]]}
- {from: "stcp:TPG2", to: "stcp:VDTM2", via: [[-3576, 4435]]}
- {from: "stcp:VDTM2", to: "stcp:TLN2", via: [[-3375, 4186], [-3221, 4097], [-3194, 4121]]}
- {from: "stcp:TLN2", to: "stcp:ESP2", via: [[-3080, 4088], [-3003, 4023], [-2954, 4034], [-2928, 4027]]}
- {from: "stcp:ESP2", to: "stcp:GNDV2", via: [[-2909, 4013], [-2887, 3913]]}
- {from: "stcp:GNDV2", to: "stcp:TPI2", via: [[-2885, 3601]]}
- {from: "stcp:TPI2", to: "stcp:AJA2", via: [[-2761, 3433]]}
- {from: "stcp:AJA2", to: "stcp:PCRQ2", via: [[-2600, 3398], [-2560, 3375]]}
- {from: "stcp:PCRQ2", to: "stcp:CAL2", via: [[-2434, 3153]]}
- {from: "stcp:CAL2", to: "stcp:CUS4", via: [[-2270, 3093], [-2238, 3007], [-2236, 2966], [-2253, 2928], [-2329, 2834], [-2323, 2824]]}
- {from: "stcp:CUS4", to: "stcp:TFV2", via: [[-2213, 2822]]}
- {from: "stcp:AVLH2", to: "stcp:RDS2", via: [[-1909, 2071], [-1762, 1953]]}
- {from: "stcp:RDS2", to: "stcp:PLG2", via: [[-1617, 1748], [-1574, 1772]]}
- {from: "stcp:SRPT2", to: "stcp:PPR2", via: [[-1074, -123]]}
- {from: "stcp:CZV2", to: "stcp:BCM1", via: [[-808, -1905], [-1089, -2066], [-1136, -2024]]}
- {from: "stcp:BCM1", to: "stcp:BS7", via: [[-1264, -2061], [-1282, -2149], [-1255, -2201], [-1205, -2227], [-1230, -2367], [-1218, -2388], [-1172, -2428], [-1154, -2430], [-1123, -2393]]}
- {from: "stcp:CAM1", to: "stcp:TLHR1", via: [[73, -50]]}
- {from: "stcp:TLHR1", to: "stcp:BLG1", via: [[85, 216]]}
- {from: "stcp:AML1", to: "stcp:TLHO1", via: [[131, 703]]}
- {from: "stcp:SMM1", to: "stcp:SM1", via: [[339, 2153]]}
- {from: "stcp:SM1", to: "stcp:CSSM1", via: [[337, 2216]]}
- {from: "stcp:CSSM1", to: "stcp:ASZ1", via: [[303, 2464]]}
- {from: "stcp:ASZ1", to: "stcp:PP1", via: [[82, 2916]]}
- {from: "stcp:PP1", to: "stcp:PMQ1", via: [[46, 2998], [13, 3120], [30, 3232]]}
- {from: "stcp:PMQ1", to: "stcp:CCB", via: [[101, 3366]]}
- {from: "stcp:CCB", to: "stcp:STN1", via: [[166, 3854]]}
- {from: "stcp:STN1", to: "stcp:SRSD1", via: [[62, 4254]]}
- {from: "stcp:LVR1", to: "stcp:SL2", via: [[-64, 5373], [-56, 5382], [-68, 5418], [-109, 5418], [-223, 5503]]}
- {from: "stcp:SL2", to: "stcp:IMAI1", via: [[-441, 5786]]}
- {from: "stcp:IMAI1", to: "stcp:MAIA3", via: [[-520, 6022], [-492, 6033]]}
- {from: "stcp:MAIA3", to: "stcp:FOR1", via: [[-544, 6195], [-667, 6189]]}
- {from: "stcp:MAIA", to: "stcp:VIS", via: [[-812, 6189]]}
- {from: "stcp:VIS", to: "stcp:PSP1", via: [[-795, 6063], [-639, 6042]]}
- {from: "stcp:PSP1", to: "stcp:IMAI2", via: [[-539, 6016]]}
- {from: "stcp:IMAI2", to: "stcp:SL1", via: [[-465, 5796]]}
- {from: "stcp:SL1", to: "stcp:LVR2", via: [[-286, 5564], [-282, 5530], [-101, 5404], [-80, 5373], [-64, 5373]]}
- {from: "stcp:LVR2", to: "stcp:CBN2", via: [[-42, 5318], [-5, 5110]]}
- {from: "stcp:CBN2", to: "stcp:CTSS2", via: [[65, 4887], [75, 4840]]}
- {from: "stcp:CTSS2", to: "stcp:AAX2", via: [[81, 4738], [81, 4630]]}
- {from: "stcp:AAX2", to: "stcp:SRSD2", via: [[79, 4523], [68, 4379]]}
- {from: "stcp:STN2", to: "stcp:TF2", via: [[166, 3854]]}
- {from: "stcp:TF2", to: "stcp:PRNT", via: [[128, 3540]]}
- {from: "stcp:PRNT", to: "stcp:PMQ2", via: [[96, 3350]]}
- {from: "stcp:PMQ2", to: "stcp:PP2", via: [[13, 3120]]}
- {from: "stcp:PP2", to: "stcp:ASZ2", via: [[170, 2746], [182, 2751], [200, 2722], [252, 2631]]}
- {from: "stcp:ASZ2", to: "stcp:CSSM2", via: [[340, 2342]]}
- {from: "stcp:CSSM2", to: "stcp:SM2", via: [[339, 2153]]}
- {from: "stcp:FOR1", to: "stcp:FCR1", via: [[-904, 6315], [-917, 6331], [-908, 6418], [-765, 6544], [-754, 6572], [-901, 6686], [-884, 6707], [-855, 6711]]}
- {from: "stcp:FCR1", to: "stcp:AC3", via: [[-787, 6850], [-556, 6867]]}
- {from: "stcp:PINT1", to: "stcp:AQR1", via: [[-482, 7341], [-348, 7516]]}
- {from: "stcp:AQR1", to: "stcp:HIP1", via: [[-245, 7834]]}
- {from: "stcp:HIP1", to: "stcp:PAS1", via: [[-386, 7907], [-403, 7895], [-288, 7837], [-266, 7806], [-151, 7834]]}
- {from: "stcp:PAS1", to: "stcp:JFB1", via: [[197, 7796]]}
- {from: "stcp:JFB1", to: "stcp:GEST", via: [[347, 7712], [348, 7693], [423, 7712]]}
- {from: "stcp:GEST", to: "stcp:BARC1", via: [[515, 7685], [627, 7684], [654, 7720]]}
- {from: "stcp:BARC2", to: "stcp:JFB3", via: [[654, 7720], [627, 7684], [515, 7685], [423, 7712], [362, 7702]]}
- {from: "stcp:JFB3", to: "stcp:PAS2", via: [[197, 7796], [64, 7782]]}
- {from: "stcp:PAS2", to: "stcp:HIP2", via: [[-139, 7833], [-219, 7821], [-386, 7907], [-399, 7904], [-399, 7885]]}
- {from: "stcp:HIP2", to: "stcp:AQR2", via: [[-288, 7837], [-276, 7811], [-260, 7806], [-314, 7601]]}
- {from: "stcp:AQR2", to: "stcp:PINT2", via: [[-325, 7566], [-348, 7516], [-473, 7356]]}
- {from: "stcp:PINT2", to: "stcp:AC4", via: [[-535, 6996]]}
- {from: "stcp:AC4", to: "stcp:FCR2", via: [[-556, 6867], [-787, 6850]]}
- {from: "stcp:FCR2", to: "stcp:FOR2", via: [[-855, 6711], [-897, 6710], [-923, 6734], [-955, 6719], [-959, 6696], [-933, 6671], [-901, 6686], [-754, 6572], [-765, 6544], [-908, 6418], [-917, 6331], [-904, 6315]]}
- {from: "stcp:FOR2", to: "stcp:MAIA", via: [[-744, 6321], [-727, 6310], [-687, 6226], [-690, 6203], [-707, 6194]]}
- {from: "stcp:CONT", to: "stcp:HIPD", via: [[-3534, 375], [-3614, 407], [-3837, 639], [-3895, 746], [-3997, 777], [-4362, 1166], [-4479, 1257], [-4651, 1333], [-5067, 1413], [-5262, 1524], [-5826, 2247], [-5832, 2292], [-5808, 2319], [-5770, 2317]]}
- {from: "stcp:QTC1", to: "stcp:AEP", via: [[-6066, 1945], [-6169, 1903]]}
- {from: "stcp:AEP", to: "stcp:EXP1", via: [[-6351, 2123], [-6384, 2184], [-6416, 2337]]}
- {from: "stcp:EXP1", to: "stcp:REXP3", via: [[-6486, 2545]]}
- {from: "stcp:REXP3", to: "stcp:FMAI2", via: [[-6535, 2705], [-6521, 2761], [-6544, 2836], [-6500, 2999]]}
- {from: "stcp:IKEA1", to: "stcp:FTAV1", via: [[-6247, 3750], [-6228, 3790], [-5977, 3799], [-5953, 3798], [-5932, 3778], [-5886, 3784], [-5774, 3713], [-5778, 3636], [-5761, 3620], [-5727, 3636]]}
- {from: "stcp:IDM1", to: "stcp:GTN1", via: [[-5706, 4078], [-5671, 4101], [-5605, 4096], [-5486, 4050]]}
- {from: "stcp:GTN1", to: "stcp:BLD1", via: [[-5379, 4168], [-5360, 4168], [-5353, 4186], [-5379, 4196], [-5393, 4217], [-5433, 4358], [-5434, 4435]]}
- {from: "stcp:BLD1", to: "stcp:TTS1", via: [[-5395, 4608], [-5367, 4664]]}
- {from: "stcp:FRRS1", to: "stcp:ROR1", via: [[-5402, 5228], [-5476, 5316]]}
- {from: "stcp:ROR1", to: "stcp:FRXI3", via: [[-5497, 5378], [-5554, 5400], [-5566, 5418]]}
- {from: "stcp:FRXI3", to: "stcp:TLHA1", via: [[-5343, 5671]]}
- {from: "stcp:TLHA1", to: "stcp:BRRO1", via: [[-5037, 5940], [-5013, 5933], [-4988, 6000]]}
- {from: "stcp:BRRO1", to: "stcp:PRU1", via: [[-4612, 6344], [-4562, 6352], [-4539, 6389], [-4163, 6749], [-4161, 6771], [-4175, 6784]]}
- {from: "stcp:PRU1", to: "stcp:AEPT1", via: [[-4535, 6889], [-4555, 6906], [-4566, 6956], [-4589, 6980], [-4682, 6962], [-4692, 6931], [-4665, 6909], [-4654, 6873]]}
- {from: "stcp:AEPT1", to: "stcp:PRU2", via: [[-4610, 6649], [-4576, 6479], [-4558, 6455], [-4535, 6452], [-4512, 6484], [-4603, 6917], [-4590, 6953], [-4565, 6949], [-4555, 6906], [-4535, 6889], [-4374, 6839]]}
- {from: "stcp:PRU2", to: "stcp:BRRO2", via: [[-4272, 6769], [-4261, 6732], [-4275, 6680], [-4397, 6548], [-4553, 6403], [-4586, 6388], [-4626, 6336]]}
- {from: "stcp:BRRO2", to: "stcp:TLHA2", via: [[-4692, 6274], [-5038, 5952]]}
- {from: "stcp:TLHA2", to: "stcp:FRXI9", via: [[-5058, 5933], [-5343, 5671]]}
- {from: "stcp:FRXI9", to: "stcp:ROR2", via: [[-5576, 5403], [-5497, 5378]]}
- {from: "stcp:ROR2", to: "stcp:FRRS2", via: [[-5402, 5228], [-5336, 5096]]}
- {from: "stcp:FRRS2", to: "stcp:TTS2", via: [[-5329, 4996]]}
- {from: "stcp:TTS2", to: "stcp:BLD2", via: [[-5367, 4664], [-5395, 4608]]}
- {from: "stcp:GTN2", to: "stcp:IDM2", via: [[-5379, 4196], [-5379, 4168], [-5476, 4067], [-5532, 4068], [-5728, 4125], [-5748, 4103], [-5724, 4054]]}
- {from: "stcp:IDM2", to: "stcp:FTAV2", via: [[-5727, 3772]]}
- {from: "stcp:FTAV2", to: "stcp:IKEA2", via: [[-5756, 3710], [-5774, 3713], [-5884, 3782], [-5924, 3831], [-5974, 3807], [-6209, 3804], [-6253, 3826], [-6278, 3801], [-6256, 3750]]}
- {from: "stcp:IKEA2", to: "stcp:LFC", via: [[-6240, 3309], [-6089, 3090], [-6120, 3066]]}
- {from: "stcp:FMAI", to: "stcp:REXP4", via: [[-6500, 2999], [-6544, 2836], [-6575, 2770], [-6538, 2714]]}
- {from: "stcp:EXP2", to: "stcp:AEP1", via: [[-6384, 2184]]}
- {from: "stcp:AEP1", to: "stcp:QTC2", via: [[-6169, 1903], [-6183, 1888], [-6169, 1871]]}
- {from: "stcp:QTC2", to: "stcp:CONT2", via: [[-5907, 2079], [-5891, 2183], [-5831, 2198], [-5266, 1508], [-5073, 1398], [-4671, 1322], [-4481, 1239], [-4336, 1120], [-4105, 872], [-4083, 836]]}
- {from: "stcp:CONT2", to: "stcp:RAEP4", via: [[-4063, 763], [-4028, 771], [-3973, 730], [-3561, 285], [-3422, 86], [-3362, 56]]}
- {from: "stcp:BCM4", to: "stcp:1BS2", via: [[-1244, -2036], [-1274, -2082], [-1277, -2168], [-1255, -2201], [-1205, -2227], [-1230, -2367], [-1218, -2388], [-1161, -2436], [-1147, -2435], [-1078, -2390]]}
- {from: "stcp:CORD1", to: "stcp:CMO", via: [[-23, -3312], [-75, -3303], [-118, -3319]]}
- {from: "stcp:PLG1", to: "stcp:VFR1", via: [[-1579, 1828]]}
- {from: "stcp:FAP1", to: "stcp:RSUL1", via: [[-1554, 2523]]}
- {from: "stcp:RSUL1", to: "stcp:RBX1", via: [[-1540, 2850]]}
- {from: "stcp:GSUL1", to: "stcp:BVLB1", via: [[-1519, 3514], [-1508, 3517], [-1518, 3523]]}
- {from: "stcp:BVLB1", to: "stcp:GNOR1", via: [[-1656, 4084]]}
- {from: "stcp:GNOR1", to: "stcp:REAR1", via: [[-1715, 4283]]}
- {from: "stcp:ARJ1", to: "stcp:CTOM1", via: [[-1865, 4729], [-1941, 4899]]}
- {from: "stcp:CTOM1", to: "stcp:CTIO1", via: [[-2019, 5160]]}
- {from: "stcp:MGDE1", to: "stcp:STL1", via: [[-2352, 5946], [-2372, 6003], [-2367, 6064], [-2331, 6184], [-2333, 6314]]}
- {from: "stcp:STL1", to: "stcp:PTM1", via: [[-2437, 6483]]}
- {from: "stcp:PTM1", to: "stcp:RL1", via: [[-2618, 6512]]}
- {from: "stcp:RL1", to: "stcp:QTM1", via: [[-2733, 6655], [-2775, 6805]]}
- {from: "stcp:QTM1", to: "stcp:RAL3", via: [[-2777, 7013], [-2841, 7125], [-2807, 7200], [-2804, 7274], [-2824, 7342], [-2783, 7388], [-2797, 7432]]}
- {from: "stcp:PDM3", to: "stcp:MMAI2", via: [[-2857, 7966], [-2891, 8068]]}
- {from: "stcp:MMAI2", to: "stcp:MMAI5", via: [[-3209, 8538]]}
- {from: "stcp:MMAI5", to: "stcp:GUD1", via: [[-3253, 8612], [-3242, 8636], [-3265, 8647], [-3276, 8623]]}
- {from: "stcp:GUD1", to: "stcp:CZG1", via: [[-3517, 8479]]}
- {from: "stcp:CZG1", to: "stcp:R51", via: [[-3652, 8284], [-3677, 8191], [-3701, 8197]]}
- {from: "stcp:R51", to: "stcp:R7N1", via: [[-3845, 8300]]}
- {from: "stcp:R7N1", to: "stcp:R15", via: [[-3950, 8464]]}
- {from: "stcp:R15", to: "stcp:R1", via: [[-4046, 8746], [-4150, 8843]]}
- {from: "stcp:R1", to: "stcp:LIDM1", via: [[-4231, 8724], [-4196, 8651], [-4278, 8605], [-4331, 8613]]}
- {from: "stcp:LIDM1", to: "stcp:RRIB1", via: [[-4490, 8471]]}
- {from: "stcp:RRIB1", to: "stcp:EQRS1", via: [[-4359, 8244], [-4382, 8225], [-4292, 8143]]}
- {from: "stcp:PRUE3", to: "stcp:DACM1", via: [[-4026, 7852], [-4133, 7742]]}
- {from: "stcp:DACM1", to: "stcp:FRA1", via: [[-4180, 7571]]}
- {from: "stcp:FRA1", to: "stcp:PRU3", via: [[-4244, 7096]]}
- {from: "stcp:PRU3", to: "stcp:AEPT1", via: [[-4350, 6832], [-4535, 6889], [-4555, 6906], [-4566, 6956], [-4589, 6980], [-4683, 6958], [-4689, 6929], [-4665, 6909], [-4654, 6873]]}
- {from: "stcp:PRU2", to: "stcp:ADM1", via: [[-4275, 6775], [-4251, 6697], [-4226, 6692], [-4134, 6773], [-4053, 6812], [-3945, 6848], [-3747, 6883], [-3748, 6906]]}
- {from: "stcp:ADM1", to: "stcp:BTC2", via: [[-4070, 6826]]}
- {from: "stcp:BTC2", to: "stcp:FRA2", via: [[-4184, 6967], [-4232, 7046], [-4277, 7214]]}
- {from: "stcp:DACM2", to: "stcp:PRUE2", via: [[-4133, 7742]]}
- {from: "stcp:PRUE2", to: "stcp:EQRS2", via: [[-4026, 7852], [-4230, 8040]]}
- {from: "stcp:EQRS2", to: "stcp:RRIB2", via: [[-4331, 8181]]}
- {from: "stcp:RRIB2", to: "stcp:LIDM2", via: [[-4472, 8443], [-4473, 8466], [-4465, 8495]]}
- {from: "stcp:LIDM2", to: "stcp:R10", via: [[-4331, 8613], [-4278, 8605], [-4196, 8651]]}
- {from: "stcp:R10", to: "stcp:R7P1", via: [[-4061, 8415]]}
- {from: "stcp:R7P1", to: "stcp:CDR1", via: [[-3992, 8171]]}
- {from: "stcp:CDR1", to: "stcp:R52", via: [[-3841, 7996], [-3745, 8079]]}
- {from: "stcp:R52", to: "stcp:CZG2", via: [[-3652, 8284]]}
- {from: "stcp:CZG2", to: "stcp:GUD2", via: [[-3507, 8487], [-3372, 8575]]}
- {from: "stcp:GUD2", to: "stcp:.", via: [[-3276, 8623], [-3253, 8612]]}
- {from: "stcp:MMAI3", to: "stcp:PDM4", via: [[-2949, 8156], [-2881, 8012], [-2852, 7907]]}
- {from: "stcp:PDM4", to: "stcp:RAL4", via: [[-2795, 7500], [-2797, 7474]]}
- {from: "stcp:RAL4", to: "stcp:QTM2", via: [[-2808, 7436], [-2845, 7397], [-2808, 7264], [-2819, 7193], [-2849, 7129], [-2822, 7106], [-2780, 7025]]}
- {from: "stcp:QTM2", to: "stcp:RL2", via: [[-2733, 6655]]}
- {from: "stcp:RL2", to: "stcp:PTM2", via: [[-2618, 6512]]}
- {from: "stcp:PTM2", to: "stcp:STL2", via: [[-2437, 6483]]}
- {from: "stcp:STL2", to: "stcp:MGDE2", via: [[-2345, 6354], [-2333, 6314], [-2331, 6184], [-2367, 6064], [-2372, 6003]]}
- {from: "stcp:MGDE2", to: "stcp:MNSO2", via: [[-2225, 5731]]}
- {from: "stcp:MNSO2", to: "stcp:CTIO2", via: [[-2095, 5456]]}
- {from: "stcp:ARJ2", to: "stcp:REAR2", via: [[-1839, 4676], [-1783, 4539]]}
- {from: "stcp:REAR2", to: "stcp:GNOR2", via: [[-1732, 4398], [-1715, 4283]]}
- {from: "stcp:BVLB2", to: "stcp:GSUL2", via: [[-1513, 3723]]}
- {from: "stcp:VFR2", to: "stcp:PLG2", via: [[-1579, 1828]]}
- {from: "stcp:ICDF1", to: "stcp:TRH2", via: [[-543, -2334], [-492, -2384]]}
- {from: "stcp:TRH2", to: "stcp:MATR", via: [[-481, -2718], [-525, -2816]]}
- {from: "stcp:MATR", to: "stcp:MGB2", via: [[-681, -2927]]}
- {from: "stcp:MGB2", to: "stcp:HSA1", via: [[-641, -3250], [-461, -3301]]}
- {from: "stcp:HSA1", to: "stcp:CORD1", via: [[-426, -3430], [-407, -3438], [-225, -3406], [-197, -3559], [-175, -3580], [-40, -3501]]}
- {from: "stcp:MPL1", to: "stcp:CONS1", via: [[914, -1763], [930, -1707], [919, -1687], [682, -1649]]}
- {from: "stcp:CVLO1", to: "stcp:IPRN1", via: [[716, -1158], [722, -894], [898, -590], [907, -534], [877, -480], [792, -436], [768, -377]]}
- {from: "stcp:IPRN1", to: "stcp:ISEP3", via: [[654, -205], [546, -183]]}
- {from: "stcp:ISEP3", to: "stcp:ISEP1", via: [[580, -51], [592, -2], [485, 36]]}
- {from: "stcp:HSJ7", to: "stcp:RCA", via: [[1486, 561], [1511, 600]]}
- {from: "stcp:FEL1", to: "stcp:ART5", via: [[1518, 1102], [1536, 1210], [1555, 1230]]}
- {from: "stcp:ART5", to: "stcp:SCAB1", via: [[1666, 1117], [1687, 1074], [1694, 1026], [1672, 935], [1683, 910], [1709, 899]]}
- {from: "stcp:SCAB1", to: "stcp:JFPD1", via: [[1842, 933], [2052, 717], [2045, 699], [2057, 683], [2082, 689], [2081, 716]]}
- {from: "stcp:PDB1", to: "stcp:PDCM1", via: [[2296, 1313]]}
- {from: "stcp:PDCM1", to: "stcp:CUTM1", via: [[2033, 1303], [1986, 1384], [1966, 1446]]}
- {from: "stcp:CUTM1", to: "stcp:TEIB1", via: [[1789, 1585], [1775, 1607], [1777, 1639]]}
- {from: "stcp:TEIB1", to: "stcp:BOIM1", via: [[1823, 1802], [1754, 1853], [1745, 1949]]}
- {from: "stcp:CMEI1", to: "stcp:RPAC1", via: [[1689, 2355], [1640, 2543]]}
- {from: "stcp:RPAC1", to: "stcp:PRD1", via: [[1663, 2657], [1722, 2760], [1719, 2770]]}
- {from: "stcp:PRD1", to: "stcp:TRM1", via: [[1588, 2762]]}
- {from: "stcp:TRM1", to: "stcp:RGLO1", via: [[1499, 3262]]}
- {from: "stcp:RGLO1", to: "stcp:PMAI1", via: [[1600, 3510], [1593, 3692]]}
- {from: "stcp:PMAI1", to: "stcp:AGR1", via: [[1647, 3780], [1702, 3842], [1722, 3909]]}
- {from: "stcp:AGR1", to: "stcp:AGR4", via: [[1706, 4012], [1719, 4051], [1742, 4071]]}
- {from: "stcp:AGR4", to: "stcp:MTD2", via: [[1524, 4305]]}
- {from: "stcp:MTD2", to: "stcp:FLO3", via: [[1443, 4499], [1364, 4482]]}
- {from: "stcp:FLO3", to: "stcp:GUFS1", via: [[1342, 4481], [1297, 4487], [1161, 4566], [1026, 4568]]}
- {from: "stcp:GUFS1", to: "stcp:PDAM1", via: [[957, 4557], [906, 4696]]}
- {from: "stcp:PDAM1", to: "stcp:MFP1", via: [[952, 4832]]}
- {from: "stcp:MFP1", to: "stcp:PND3", via: [[945, 5134]]}
- {from: "stcp:PND3", to: "stcp:ENXN3", via: [[857, 5202], [865, 5231], [1158, 5123], [1257, 5052], [1332, 4952], [1343, 4956]]}
- {from: "stcp:ENXN3", to: "stcp:LMG2", via: [[1352, 5183], [1341, 5254]]}
- {from: "stcp:LMG2", to: "stcp:CMGS2", via: [[1205, 5546]]}
- {from: "stcp:CMGS2", to: "stcp:CVC2", via: [[1225, 5782], [1281, 5951]]}
- {from: "stcp:CVC2", to: "stcp:PCB2", via: [[1357, 6019]]}
- {from: "stcp:PCB2", to: "stcp:RAL2", via: [[1216, 6311], [974, 6210]]}
- {from: "stcp:RAL2", to: "stcp:SCND2", via: [[866, 6219], [845, 6237], [675, 6090], [638, 6068], [607, 6071], [575, 6040]]}
- {from: "stcp:SCND2", to: "stcp:MANH1", via: [[544, 6032], [503, 6026], [252, 6031]]}
- {from: "stcp:MANH1", to: "stcp:MCAU4", via: [[170, 5996], [143, 5999], [132, 6010]]}
- {from: "stcp:MCAU4", to: "stcp:JCT1", via: [[145, 6176], [99, 6288], [109, 6301], [166, 6287]]}
- {from: "stcp:JCT1", to: "stcp:QNV1", via: [[224, 6403], [309, 6394], [398, 6411]]}
- {from: "stcp:QNV1", to: "stcp:DMAN1", via: [[472, 6644]]}
- {from: "stcp:SOUT1", to: "stcp:OUTE1", via: [[801, 6681]]}
- {from: "stcp:OUTE1", to: "stcp:TMQ1", via: [[836, 6794], [796, 6847], [770, 6970], [723, 7091]]}
- {from: "stcp:TMQ1", to: "stcp:VRM1", via: [[754, 7215], [747, 7274], [737, 7296], [705, 7290]]}
- {from: "stcp:VRM1", to: "stcp:ANTZ1", via: [[558, 7302], [496, 7286], [399, 7203]]}
- {from: "stcp:ANTZ1", to: "stcp:PLC1", via: [[190, 7097], [151, 7093], [63, 7056]]}
- {from: "stcp:PLC1", to: "stcp:AMRQ3", via: [[-27, 6984], [-56, 6895], [-32, 6842]]}
- {from: "stcp:AMRQ3", to: "stcp:ALT1", via: [[148, 6864], [150, 6851], [239, 6781]]}
- {from: "stcp:ALT1", to: "stcp:MAIE2", via: [[178, 6622], [36, 6608], [-2, 6626], [-32, 6603]]}
- {from: "stcp:MAIE2", to: "stcp:SBO1", via: [[-249, 6578], [-299, 6556], [-413, 6385]]}
- {from: "stcp:SBO1", to: "stcp:MAIA", via: [[-492, 6272], [-569, 6197], [-650, 6188]]}
- {from: "stcp:VBR2", to: "stcp:JZOO1", via: [[-1166, 6175], [-1200, 6219]]}
- {from: "stcp:JZOO1", to: "stcp:MAIZ", via: [[-1233, 6331], [-1218, 6357]]}
- {from: "stcp:MAIZ", to: "stcp:MAII1", via: [[-1294, 6599], [-1389, 6524]]}
- {from: "stcp:MAII1", to: "stcp:JZOO2", via: [[-1239, 6346]]}
- {from: "stcp:JZOO2", to: "stcp:VBR1", via: [[-1189, 6197], [-1157, 6171]]}
- {from: "stcp:VBR1", to: "stcp:MAIA4", via: [[-707, 6194]]}
- {from: "stcp:MAIA4", to: "stcp:SBO2", via: [[-569, 6197]]}
- {from: "stcp:SBO2", to: "stcp:MAIE1", via: [[-333, 6503], [-285, 6554], [-248, 6569]]}
- {from: "stcp:MAIE1", to: "stcp:ALT2", via: [[-26, 6592], [2, 6573], [41, 6600], [197, 6615], [178, 6622], [175, 6645]]}
- {from: "stcp:ALT2", to: "stcp:AMRQ2", via: [[239, 6781]]}
- {from: "stcp:AMRQ2", to: "stcp:PLC2", via: [[150, 6851], [148, 6864], [-32, 6842], [-56, 6895], [-38, 6961], [17, 7040]]}
- {from: "stcp:PLC2", to: "stcp:ANTZ2", via: [[136, 7088], [190, 7097], [288, 7162]]}
- {from: "stcp:ANTZ2", to: "stcp:VRM2", via: [[413, 7213], [496, 7286], [558, 7302]]}
- {from: "stcp:VRM2", to: "stcp:TMQ2", via: [[737, 7296], [754, 7228]]}
- {from: "stcp:TMQ2", to: "stcp:OUTE2", via: [[762, 6996], [796, 6847], [836, 6794]]}
- {from: "stcp:OUTE2", to: "stcp:SOUT2", via: [[801, 6681]]}
- {from: "stcp:SOUT2", to: "stcp:DMAN2", via: [[631, 6664]]}
- {from: "stcp:DMAN2", to: "stcp:QNV2", via: [[472, 6644]]}
- {from: "stcp:QNV2", to: "stcp:JCT2", via: [[398, 6411], [309, 6394], [224, 6403]]}
- {from: "stcp:JCT2", to: "stcp:MCU3", via: [[166, 6287], [109, 6301], [99, 6315], [83, 6301], [99, 6288], [150, 6151]]}
- {from: "stcp:MCU3", to: "stcp:MANH2", via: [[132, 6010], [117, 5960], [131, 5942], [148, 5948], [170, 5996], [223, 6023]]}
- {from: "stcp:MANH2", to: "stcp:SCND1", via: [[328, 6019], [477, 6015], [553, 6023]]}
- {from: "stcp:SCND1", to: "stcp:RAL1", via: [[624, 6037], [851, 6231]]}
- {from: "stcp:RAL1", to: "stcp:PCB1", via: [[974, 6210], [1216, 6311], [1255, 6261]]}
- {from: "stcp:PCB1", to: "stcp:CVC1", via: [[1260, 6247], [1357, 6019]]}
- {from: "stcp:CVC1", to: "stcp:CMGS1", via: [[1281, 5951]]}
- {from: "stcp:CMGS1", to: "stcp:LMG1", via: [[1205, 5546]]}
- {from: "stcp:LMG1", to: "stcp:ENXN4", via: [[1341, 5254], [1352, 5173]]}
- {from: "stcp:ENXN4", to: "stcp:PND1", via: [[1345, 4986], [1322, 4970], [1257, 5052], [1158, 5123], [865, 5231]]}
- {from: "stcp:PND1", to: "stcp:MFP2", via: [[945, 5134], [953, 5090]]}
- {from: "stcp:MFP2", to: "stcp:PDAM2", via: [[952, 4832], [945, 4797]]}
- {from: "stcp:PDAM2", to: "stcp:GUFS2", via: [[908, 4687], [960, 4548]]}
- {from: "stcp:GUFS2", to: "stcp:FLO4", via: [[1158, 4559], [1251, 4505], [1279, 4462]]}
- {from: "stcp:FLO4", to: "stcp:MTD1", via: [[1445, 4490]]}
- {from: "stcp:AGR3", to: "stcp:AGR2", via: [[1715, 4097], [1721, 4073], [1706, 4012]]}
- {from: "stcp:AGR2", to: "stcp:PMAI2", via: [[1720, 3936], [1723, 3914], [1702, 3842]]}
- {from: "stcp:PMAI2", to: "stcp:RGLO2", via: [[1592, 3681], [1600, 3510]]}
- {from: "stcp:RGLO2", to: "stcp:TRM2", via: [[1534, 3049]]}
- {from: "stcp:PRD2", to: "stcp:RPAC2", via: [[1588, 2762], [1642, 2778], [1695, 2773], [1708, 2757], [1706, 2732]]}
- {from: "stcp:RPAC2", to: "stcp:CMEI2", via: [[1640, 2543]]}
- {from: "stcp:CMEI2", to: "stcp:BOIM2", via: [[1720, 2271], [1751, 2028]]}
- {from: "stcp:BOIM2", to: "stcp:TEIB2", via: [[1754, 1853], [1823, 1802], [1844, 1744], [1831, 1706]]}
- {from: "stcp:TEIB2", to: "stcp:CUTM2", via: [[1772, 1624], [1782, 1593]]}
- {from: "stcp:CUTM2", to: "stcp:PEDR2", via: [[2032, 1312], [2019, 1086]]}
- {from: "stcp:PEDR2", to: "stcp:JFPD2", via: [[2103, 984], [2155, 920], [2150, 883]]}
- {from: "stcp:JFPD2", to: "stcp:SCAB2", via: [[2073, 721], [2052, 717], [1842, 933]]}
- {from: "stcp:SCAB2", to: "stcp:ART6", via: [[1709, 899], [1681, 912], [1672, 935], [1694, 1026], [1687, 1074], [1666, 1117], [1586, 1198]]}
- {from: "stcp:ART6", to: "stcp:FEL2", via: [[1535, 1251]]}
- {from: "stcp:TARR2", to: "stcp:HSJ12", via: [[1390, 875], [1310, 656]]}
- {from: "stcp:ISEP2", to: "stcp:ISEP4", via: [[485, 36], [567, 0], [584, -39]]}
- {from: "stcp:ISEP4", to: "stcp:DSS", via: [[546, -183], [629, -196]]}
- {from: "stcp:DSS", to: "stcp:IPRN2", via: [[747, -294]]}
- {from: "stcp:IPRN2", to: "stcp:CVLO2", via: [[820, -512], [881, -550], [893, -573], [714, -899], [715, -1277], [723, -1289]]}
- {from: "stcp:BJ1", to: "stcp:PSOC2", via: [[1027, -1281], [1120, -1469]]}
- {from: "stcp:PSOC2", to: "stcp:MPL4", via: [[958, -1633], [913, -1686], [881, -1692]]}
- {from: "stcp:MPL4", to: "stcp:MPL1", via: [[836, -1809], [857, -1838], [892, -1821]]}
- {from: "stcp:HSJ3", to: "stcp:RCA", via: [[1486, 561], [1511, 600]]}
- {from: "stcp:RCA", to: "stcp:FEL1", via: [[1512, 842]]}
- {from: "stcp:OG1", to: "stcp:MOD1", via: [[881, 1433], [799, 1473]]}
- {from: "stcp:MOD1", to: "stcp:SMM4", via: [[570, 1597], [543, 1667]]}
- {from: "stcp:SMM4", to: "stcp:LARJ1", via: [[616, 1886]]}
- {from: "stcp:LARJ1", to: "stcp:ESAS1", via: [[831, 2030], [861, 2035], [791, 2231]]}
- {from: "stcp:ESAS1", to: "stcp:SSD1", via: [[809, 2305], [834, 2319], [825, 2341], [785, 2328]]}
- {from: "stcp:SSD1", to: "stcp:ASZ3", via: [[514, 2387], [505, 2397]]}
- {from: "stcp:ASZ3", to: "stcp:ZOID1", via: [[538, 2706], [518, 2718], [509, 2748]]}
- {from: "stcp:ZOID1", to: "stcp:CNV1", via: [[532, 2967]]}
- {from: "stcp:CNV1", to: "stcp:AZN1", via: [[559, 3187]]}
- {from: "stcp:AZN1", to: "stcp:MALM1", via: [[598, 3397], [676, 3424], [742, 3504], [798, 3536]]}
- {from: "stcp:MALM1", to: "stcp:MTA3", via: [[817, 3719], [826, 3759], [875, 3789], [915, 3781]]}
- {from: "stcp:MTA3", to: "stcp:ARCO1", via: [[887, 3880], [922, 3953], [1027, 4035], [1077, 4096]]}
- {from: "stcp:ARCO1", to: "stcp:GUFE1", via: [[1155, 4083], [1209, 4050]]}
- {from: "stcp:GUFE1", to: "stcp:FLO1", via: [[1286, 4341]]}
- {from: "stcp:FLO1", to: "stcp:GUFS1", via: [[1300, 4484], [1189, 4557], [1026, 4568]]}
- {from: "stcp:GUFS1", to: "stcp:PDAM3", via: [[957, 4557], [906, 4704]]}
- {from: "stcp:PDAM3", to: "stcp:SM3", via: [[801, 4705], [679, 4769], [609, 4856]]}
- {from: "stcp:SM3", to: "stcp:HB1", via: [[565, 4965], [615, 4993]]}
- {from: "stcp:HB1", to: "stcp:5OTB3", via: [[491, 5236], [477, 5312], [487, 5353], [507, 5366]]}
- {from: "stcp:5OTB3", to: "stcp:LVR3", via: [[401, 5406], [380, 5432], [249, 5439], [31, 5409], [12, 5420], [-4, 5466]]}
- {from: "stcp:LVR3", to: "stcp:SL2", via: [[-81, 5422], [-109, 5418], [-223, 5503]]}
- {from: "stcp:IMAI1", to: "stcp:LAGE3", via: [[-520, 6022], [-492, 6033], [-413, 5914]]}
- {from: "stcp:LAGE3", to: "stcp:LUCM1", via: [[-277, 5936], [-325, 6088]]}
- {from: "stcp:LUCM1", to: "stcp:SBO1", via: [[-326, 6289], [-369, 6351], [-413, 6385]]}
- {from: "stcp:MAIA", to: "stcp:VBR2", via: [[-773, 6190]]}
- {from: "stcp:MAIZ", to: "stcp:QTAD2", via: [[-1294, 6599], [-1179, 6693]]}
- {from: "stcp:QTAD2", to: "stcp:CCA1", via: [[-1457, 6850]]}
- {from: "stcp:CCA1", to: "stcp:GDM12", via: [[-1587, 6943], [-1672, 6938], [-1803, 6907], [-1821, 6916], [-1890, 7055]]}
- {from: "stcp:GDM12", to: "stcp:GU2", via: [[-1979, 7598]]}
- {from: "stcp:GU2", to: "stcp:CHC2", via: [[-2153, 7893], [-2173, 7906]]}
- {from: "stcp:PMVA2", to: "stcp:PDM2", via: [[-2734, 7648]]}
- {from: "stcp:PDM2", to: "stcp:PDM3", via: [[-2784, 7621], [-2811, 7641]]}
- {from: "stcp:PDM3", to: "stcp:PDM4", via: [[-2883, 8052], [-2878, 8079], [-2905, 8092], [-2923, 8061], [-2899, 8044], [-2875, 7993]]}
- {from: "stcp:QTM2", to: "stcp:STLZ3", via: [[-2781, 6714], [-2845, 6551], [-2866, 6522]]}
- {from: "stcp:SEND1", to: "stcp:CRTM1", via: [[-3204, 6179], [-3266, 6096], [-3327, 6063]]}
- {from: "stcp:CRTM1", to: "stcp:ESTR1", via: [[-3497, 6046], [-3549, 6069], [-3630, 6146]]}
- {from: "stcp:ESTR1", to: "stcp:ZIND3", via: [[-3864, 6153], [-4073, 6161], [-4164, 6177]]}
- {from: "stcp:ZIND3", to: "stcp:BRRO3", via: [[-4404, 6203], [-4479, 6247]]}
- {from: "stcp:BRRO3", to: "stcp:PRU1", via: [[-4558, 6343], [-4544, 6383], [-4163, 6749], [-4161, 6771], [-4175, 6784]]}
- {from: "stcp:PRU2", to: "stcp:BRRO4", via: [[-4292, 6796], [-4269, 6761], [-4261, 6732], [-4275, 6680], [-4397, 6548], [-4601, 6368], [-4597, 6349], [-4555, 6333]]}
- {from: "stcp:BRRO4", to: "stcp:ZIND4", via: [[-4429, 6211]]}
- {from: "stcp:ZIND4", to: "stcp:ESTR2", via: [[-4073, 6161]]}
- {from: "stcp:ESTR2", to: "stcp:CRTM2", via: [[-3773, 6176], [-3648, 6153], [-3599, 6125], [-3531, 6056], [-3497, 6046]]}
- {from: "stcp:CRTM2", to: "stcp:SEND2", via: [[-3297, 6073], [-3266, 6096]]}
- {from: "stcp:SEND2", to: "stcp:STLZ4", via: [[-3118, 6310]]}
- {from: "stcp:STLZ4", to: "stcp:QTM1", via: [[-2845, 6551], [-2781, 6714], [-2757, 6737], [-2775, 6805]]}
- {from: "stcp:RAL3", to: "stcp:PDM1", via: [[-2805, 7581], [-2797, 7606]]}
- {from: "stcp:PMVA1", to: "stcp:CHC1", via: [[-2429, 7842]]}
- {from: "stcp:CHC1", to: "stcp:GU1", via: [[-2185, 7907], [-2156, 7896], [-1998, 7657]]}
- {from: "stcp:GU1", to: "stcp:GDM11", via: [[-1974, 7576]]}
- {from: "stcp:GDM11", to: "stcp:CCA2", via: [[-1888, 7144], [-1890, 7055], [-1821, 6916], [-1725, 6900], [-1667, 6914], [-1630, 6941], [-1587, 6943], [-1556, 6931]]}
- {from: "stcp:QTAD1", to: "stcp:PIN1", via: [[-1179, 6693]]}
- {from: "stcp:PIN1", to: "stcp:MAII1", via: [[-1389, 6524]]}
- {from: "stcp:SBO2", to: "stcp:LUCM2", via: [[-413, 6385], [-343, 6321], [-319, 6266]]}
- {from: "stcp:LUCM2", to: "stcp:LAGE2", via: [[-325, 6088], [-277, 5936]]}
- {from: "stcp:LAGE2", to: "stcp:VSG1", via: [[-413, 5914]]}
- {from: "stcp:VSG1", to: "stcp:TVAS1", via: [[-234, 5702]]}
- {from: "stcp:TVAS1", to: "stcp:LVR4", via: [[-77, 5446], [-96, 5405], [-84, 5376], [-64, 5373], [-57, 5391]]}
- {from: "stcp:LVR4", to: "stcp:5OTB2", via: [[200, 5439], [285, 5438], [353, 5410], [362, 5392], [423, 5385]]}
- {from: "stcp:5OTB2", to: "stcp:HB2", via: [[485, 5358], [477, 5312], [491, 5236]]}
- {from: "stcp:HB2", to: "stcp:SM4", via: [[568, 5183], [615, 4993], [565, 4965]]}
- {from: "stcp:SM4", to: "stcp:PDAM4", via: [[679, 4769], [801, 4705]]}
- {from: "stcp:PDAM4", to: "stcp:GUFS2", via: [[906, 4704], [960, 4548]]}
- {from: "stcp:GUFS2", to: "stcp:FLO2", via: [[1133, 4561], [1186, 4550], [1262, 4492], [1280, 4449]]}
- {from: "stcp:FLO2", to: "stcp:GUFE2", via: [[1265, 4283], [1234, 4164]]}
- {from: "stcp:GUFE2", to: "stcp:ARCO2", via: [[1207, 4074]]}
- {from: "stcp:ARCO2", to: "stcp:MTA2", via: [[1077, 4096], [1027, 4035], [922, 3953], [887, 3880]]}
- {from: "stcp:MTA2", to: "stcp:MALM2", via: [[915, 3781], [875, 3789], [826, 3759]]}
- {from: "stcp:MALM2", to: "stcp:AZN2", via: [[823, 3590], [798, 3536], [742, 3504], [676, 3424], [636, 3408]]}
- {from: "stcp:AZN2", to: "stcp:CNV2", via: [[598, 3397]]}
- {from: "stcp:ZOID2", to: "stcp:ASZ4", via: [[509, 2748], [518, 2718], [503, 2702]]}
- {from: "stcp:ASZ4", to: "stcp:SSD2", via: [[474, 2405]]}
- {from: "stcp:SSD2", to: "stcp:ESAS2", via: [[795, 2328], [809, 2305]]}
- {from: "stcp:ESAS2", to: "stcp:LARJ2", via: [[791, 2231], [860, 2058], [861, 2035]]}
- {from: "stcp:LARJ2", to: "stcp:SMM3", via: [[739, 1959], [616, 1886], [479, 1828]]}
- {from: "stcp:SMM3", to: "stcp:MOD2", via: [[543, 1667], [522, 1616]]}
- {from: "stcp:HSJ10", to: "stcp:HSJ3", via: [[1022, 751], [964, 753]]}
- {from: "stcp:MCBL", to: "stcp:SCAT3", via: [[597, -3140]]}
- {from: "stcp:PDR", to: "stcp:C24A2", via: [[1100, -3321], [1355, -3207]]}
- {from: "stcp:BFM2", to: "stcp:GDM1", via: [[1750, -2910], [1854, -2870], [1895, -2805], [1927, -2720]]}
- {from: "stcp:GDM1", to: "stcp:PRF1", via: [[1999, -2577], [1998, -2385]]}
- {from: "stcp:A25A1", to: "stcp:FVLH1", via: [[2503, -2382], [2532, -2356], [2524, -2320], [2497, -2307]]}
- {from: "stcp:FVLH1", to: "stcp:EDRG3", via: [[2496, -2182], [2522, -2108]]}
- {from: "stcp:EDRG3", to: "stcp:CRJ1", via: [[2683, -2014], [2749, -2032], [2771, -1984], [2821, -1964]]}
- {from: "stcp:CRT2", to: "stcp:ESCL", via: [[3546, -1714], [3654, -1664], [3696, -1625], [3728, -1573], [3741, -1511]]}
- {from: "stcp:SR1", to: "stcp:TPT1", via: [[3868, -1191], [4034, -1185]]}
- {from: "stcp:TPT1", to: "stcp:SCT3", via: [[4538, -919], [4590, -843]]}
- {from: "stcp:SCT3", to: "stcp:SCAL1", via: [[4573, -709], [4577, -670], [4601, -641]]}
- {from: "stcp:SCAL1", to: "stcp:CHV1", via: [[4771, -585]]}
- {from: "stcp:CHV1", to: "stcp:CVN1", via: [[5005, -389]]}
- {from: "stcp:CVN1", to: "stcp:SSB1", via: [[5220, -351], [5294, -359], [5535, -464]]}
- {from: "stcp:SSB1", to: "stcp:VDN1", via: [[5716, -454]]}
- {from: "stcp:VDN1", to: "stcp:FRR1", via: [[5795, -267], [5857, -175], [5884, -106]]}
- {from: "stcp:FRR1", to: "stcp:CRR1", via: [[5978, -15]]}
- {from: "stcp:CRR1", to: "stcp:PTHS1", via: [[6355, 176]]}
- {from: "stcp:PTHS1", to: "stcp:VFRR1", via: [[6578, 410]]}
- {from: "stcp:ECC1", to: "stcp:RGD1", via: [[6964, 550], [7070, 539], [7132, 591]]}
- {from: "stcp:RGD1", to: "stcp:SXO1", via: [[7293, 648], [7325, 672], [7399, 823]]}
- {from: "stcp:SXO1", to: "stcp:AGAS1", via: [[7531, 1005]]}
- {from: "stcp:AGAS1", to: "stcp:MTP1", via: [[7511, 1267], [7511, 1302], [7536, 1352]]}
- {from: "stcp:MTP1", to: "stcp:EDM1", via: [[7619, 1441], [7591, 1520], [7618, 1564]]}
- {from: "stcp:EDM1", to: "stcp:ASRR1", via: [[7946, 1600], [8036, 1550], [8077, 1549]]}
- {from: "stcp:ASRR1", to: "stcp:RCMB1", via: [[8111, 1850], [8137, 1886], [8183, 1890]]}
- {from: "stcp:RCMB1", to: "stcp:FTSR1", via: [[8573, 1578]]}
- {from: "stcp:FTSR1", to: "stcp:GCR1", via: [[8756, 1568], [8800, 1559], [8813, 1580], [8778, 1626], [8750, 1706]]}
- {from: "stcp:GCR1", to: "stcp:OLZ1", via: [[8797, 2023], [8825, 2031], [8995, 1949]]}
- {from: "stcp:OLZ1", to: "stcp:25AB1", via: [[9071, 1872], [9277, 1561]]}
- {from: "stcp:25AB1", to: "stcp:PAV1", via: [[9487, 1810], [9536, 1845], [9514, 1896]]}
- {from: "stcp:PAV1", to: "stcp:CLVR1", via: [[9508, 2079], [9525, 2087], [9562, 2059], [9621, 1931]]}
- {from: "stcp:CLVR1", to: "stcp:CMV", via: [[9638, 1886], [9628, 1840], [9674, 1767]]}
- {from: "stcp:CMV", to: "stcp:VALC1", via: [[9828, 1400], [9826, 1379]]}
- {from: "stcp:VALC1", to: "stcp:ILHA", via: [[9954, 1350], [9938, 1298], [10019, 1242], [10056, 1145]]}
- {from: "stcp:ILHA", to: "stcp:VLGE3", via: [[10198, 1181], [10286, 1157], [10340, 1185], [10388, 1176], [10428, 1194], [10519, 1170]]}
- {from: "stcp:CMPO4", to: "stcp:VERT2", via: [[13191, 893]]}
- {from: "stcp:VERT2", to: "stcp:CMPO2", via: [[12798, 698], [12708, 616]]}
- {from: "stcp:CMPO2", to: "stcp:PSEC2", via: [[12485, 599], [12418, 575], [12340, 575]]}
- {from: "stcp:PSEC2", to: "stcp:PAME2", via: [[12005, 758], [11873, 724], [11830, 740], [11811, 722], [11808, 687]]}
- {from: "stcp:PAME2", to: "stcp:CHA2", via: [[11710, 605], [11614, 564], [11526, 564]]}
- {from: "stcp:CHA2", to: "stcp:AF2", via: [[11154, 608], [11098, 637], [10987, 746]]}
- {from: "stcp:AF2", to: "stcp:AGN", via: [[10800, 857], [10742, 920]]}
- {from: "stcp:AGN", to: "stcp:VLGE1", via: [[10807, 972], [10756, 1031], [10778, 1058]]}
- {from: "stcp:VLGE1", to: "stcp:PRS2", via: [[10657, 1230], [10533, 1181], [10508, 1174]]}
- {from: "stcp:PRS2", to: "stcp:PDR2", via: [[10326, 1192]]}
- {from: "stcp:PDR2", to: "stcp:VALC2", via: [[10098, 1288], [9974, 1346], [9843, 1373]]}
- {from: "stcp:PAV2", to: "stcp:RTNM", via: [[9506, 2104], [9514, 1896], [9491, 1862], [9487, 1810]]}
- {from: "stcp:25AB2", to: "stcp:OLZ2", via: [[9336, 1627], [9277, 1561]]}
- {from: "stcp:OLZ2", to: "stcp:GCR", via: [[8802, 2040]]}
- {from: "stcp:GCR", to: "stcp:FTSR2", via: [[8780, 1863], [8749, 1724]]}
- {from: "stcp:FTSR2", to: "stcp:RCMB2", via: [[8780, 1609], [8754, 1574], [8690, 1557], [8631, 1560], [8540, 1597]]}
- {from: "stcp:RCMB2", to: "stcp:ASRR4", via: [[8250, 1833], [8168, 1941], [8144, 1930], [8137, 1886], [8107, 1861]]}
- {from: "stcp:ASRR4", to: "stcp:EDM2", via: [[8095, 1773], [8077, 1699], [8076, 1591], [8057, 1561], [8027, 1556], [7946, 1600]]}
- {from: "stcp:EDM2", to: "stcp:MTP2", via: [[7745, 1557], [7637, 1570], [7609, 1557], [7592, 1507], [7619, 1430], [7605, 1397]]}
- {from: "stcp:MTP2", to: "stcp:AGAS2", via: [[7536, 1352], [7511, 1302]]}
- {from: "stcp:AGAS2", to: "stcp:SXO2", via: [[7531, 1005]]}
- {from: "stcp:SXO2", to: "stcp:RGD2", via: [[7351, 709], [7325, 672], [7293, 648]]}
- {from: "stcp:RGD2", to: "stcp:ECC2", via: [[7070, 539], [6983, 551]]}
- {from: "stcp:VFRR2", to: "stcp:PTHS2", via: [[6665, 449], [6647, 456], [6641, 439], [6578, 410]]}
- {from: "stcp:PTHS2", to: "stcp:CRR2", via: [[6346, 169]]}
- {from: "stcp:CRR2", to: "stcp:FRR2", via: [[6170, 67]]}
- {from: "stcp:FRR2", to: "stcp:VDN4", via: [[5884, -106], [5861, -167]]}
- {from: "stcp:VDN4", to: "stcp:SSB2", via: [[5742, -403], [5702, -444], [5633, -471]]}
- {from: "stcp:SSB2", to: "stcp:CVN2", via: [[5535, -464]]}
- {from: "stcp:CVN2", to: "stcp:CHV2", via: [[5220, -351], [5041, -385], [4997, -375], [4961, -418]]}
- {from: "stcp:CHV2", to: "stcp:SCAL2", via: [[4771, -585]]}
- {from: "stcp:SCAL2", to: "stcp:SCT4", via: [[4597, -645], [4577, -670]]}
- {from: "stcp:SCT4", to: "stcp:MEIR", via: [[4590, -843], [4564, -887], [4512, -942]]}
- {from: "stcp:MEIR", to: "stcp:SR4", via: [[4109, -1153]]}
- {from: "stcp:SRGB3", to: "stcp:ILH2", via: [[3691, -1247], [3641, -1412], [3598, -1491]]}
- {from: "stcp:CRJ2", to: "stcp:EDRG4", via: [[2771, -1984], [2747, -2033], [2683, -2014]]}
- {from: "stcp:EDRG4", to: "stcp:FVLH2", via: [[2465, -2138]]}
- {from: "stcp:CSC", to: "stcp:PRF2", via: [[2003, -2272], [1996, -2305], [1964, -2312]]}
- {from: "stcp:PRF2", to: "stcp:EIR3", via: [[1966, -2384], [1998, -2385], [1999, -2577], [1982, -2644]]}
- {from: "stcp:EIR3", to: "stcp:BFM4", via: [[1895, -2805], [1854, -2870]]}
- {from: "stcp:BLM", to: "stcp:MCBL", via: [[722, -3011]]}
- {from: "stcp:VLGE3", to: "stcp:AF1", via: [[10742, 920], [10807, 972], [10756, 1031], [10778, 1058], [10672, 1224], [10657, 1230], [10533, 1181], [10525, 1167], [10800, 857]]}
- {from: "stcp:AF1", to: "stcp:CHA1", via: [[11098, 637], [11154, 608], [11382, 601]]}
- {from: "stcp:CHA1", to: "stcp:PAME1", via: [[11614, 564]]}
- {from: "stcp:PAME1", to: "stcp:PSEC1", via: [[11808, 687], [11977, 755], [12073, 749]]}
- {from: "stcp:PSEC1", to: "stcp:CMPO1", via: [[12340, 575], [12418, 575], [12507, 603]]}
- {from: "stcp:CMPO1", to: "stcp:VERT1", via: [[12708, 616], [12798, 698]]}
- {from: "stcp:VERT1", to: "stcp:CMPO3", via: [[13140, 876], [13191, 893]]}
- {from: "stcp:BLRB3", to: "stcp:GCRT", via: [[637, -2879], [691, -2899]]}
- {from: "stcp:GCRT", to: "stcp:FTNH1", via: [[816, -2624], [857, -2616]]}
- {from: "stcp:DCAS1", to: "stcp:MPL2", via: [[883, -1850]]}
- {from: "stcp:MPL2", to: "stcp:PSOC1", via: [[930, -1707], [916, -1676]]}
- {from: "stcp:PSOC1", to: "stcp:COMB1", via: [[1115, -1474]]}
- {from: "stcp:COMB1", to: "stcp:PLIM1", via: [[1245, -1344], [1408, -1240]]}
- {from: "stcp:BRRS1", to: "stcp:STJ2", via: [[2399, -213]]}
- {from: "stcp:ACO1", to: "stcp:AA1", via: [[2551, 132]]}
- {from: "stcp:ARSM1", to: "stcp:AFEI1", via: [[2786, 916]]}
- {from: "stcp:AFEI1", to: "stcp:TRI1", via: [[2857, 1044], [2874, 1106]]}
- {from: "stcp:TRI1", to: "stcp:GIT1", via: [[2891, 1477]]}
- {from: "stcp:GIT1", to: "stcp:CRPO1", via: [[2927, 1636]]}
- {from: "stcp:CRPO1", to: "stcp:FRN1", via: [[2995, 1803]]}
- {from: "stcp:FRN1", to: "stcp:BRO1", via: [[3204, 2097]]}
- {from: "stcp:BRO1", to: "stcp:CORM1", via: [[3278, 2367], [3305, 2468]]}
- {from: "stcp:CORM1", to: "stcp:CORI1", via: [[3428, 2679]]}
- {from: "stcp:CORI1", to: "stcp:PCUA1", via: [[3639, 2919]]}
- {from: "stcp:PCUA1", to: "stcp:AM1", via: [[3927, 3163]]}
- {from: "stcp:AM1", to: "stcp:JLD1", via: [[4007, 3469]]}
- {from: "stcp:CNSL1", to: "stcp:CGK1", via: [[4238, 3673], [4315, 3715]]}
- {from: "stcp:CGK1", to: "stcp:SBR1", via: [[4470, 3725]]}
- {from: "stcp:SBR1", to: "stcp:PTCR1", via: [[4625, 3841]]}
- {from: "stcp:PTCR1", to: "stcp:CRZ1", via: [[4969, 3744], [4995, 3751]]}
- {from: "stcp:CRZ1", to: "stcp:ERM4", via: [[5120, 4291]]}
- {from: "stcp:ERM4", to: "stcp:BVE1", via: [[5226, 4352]]}
- {from: "stcp:BVE1", to: "stcp:5OTR1", via: [[5329, 4469], [5609, 4501]]}
- {from: "stcp:5OTR1", to: "stcp:FNTE1", via: [[5788, 4623], [5819, 4631], [5771, 4748], [5789, 4794]]}
- {from: "stcp:FNTE1", to: "stcp:STNH1", via: [[5906, 4954]]}
- {from: "stcp:STNH1", to: "stcp:ERMD1", via: [[6076, 5021]]}
- {from: "stcp:SPAZ1", to: "stcp:CBD1", via: [[6809, 5034]]}
- {from: "stcp:ADNV1", to: "stcp:BARR1", via: [[7430, 6064]]}
- {from: "stcp:BARR1", to: "stcp:IGRA1", via: [[7447, 6528]]}
- {from: "stcp:IGRA1", to: "stcp:TCT1", via: [[7456, 6656]]}
- {from: "stcp:ALFN1", to: "stcp:ALXH1", via: [[7494, 7162], [7510, 7206]]}
- {from: "stcp:VGM5", to: "stcp:COD4", via: [[8424, 7583], [8500, 7614], [8558, 7612], [8560, 7629], [8542, 7651]]}
- {from: "stcp:COD4", to: "stcp:VGM6", via: [[8517, 7617], [8424, 7583], [8370, 7572]]}
- {from: "stcp:VGM6", to: "stcp:COD", via: [[8150, 7542]]}
- {from: "stcp:COD", to: "stcp:ALXH2", via: [[7919, 7475]]}
- {from: "stcp:ALXH2", to: "stcp:ALF", via: [[7468, 7174], [7494, 7133]]}
- {from: "stcp:BARR2", to: "stcp:ADNV2", via: [[7430, 6064]]}
- {from: "stcp:CBD2", to: "stcp:SPAZ2", via: [[6817, 5039], [6767, 5030]]}
- {from: "stcp:STNH2", to: "stcp:FNTE2", via: [[5906, 4954]]}
- {from: "stcp:FNTE2", to: "stcp:5OTR2", via: [[5763, 4771], [5802, 4636]]}
- {from: "stcp:5OTR2", to: "stcp:BVE2", via: [[5643, 4515], [5609, 4501], [5586, 4506], [5408, 4471]]}
- {from: "stcp:BVE2", to: "stcp:ERMI2", via: [[5276, 4462], [5246, 4565]]}
- {from: "stcp:ERMI2", to: "stcp:ERM3", via: [[5141, 4743], [5108, 4768], [5101, 4705], [5127, 4567]]}
- {from: "stcp:ERM3", to: "stcp:CRZ2", via: [[5142, 4382], [5124, 4332], [5109, 4146]]}
- {from: "stcp:CRZ2", to: "stcp:PTCR2", via: [[4995, 3751], [4969, 3744]]}
- {from: "stcp:PTCR2", to: "stcp:SBR2", via: [[4625, 3841]]}
- {from: "stcp:SBR2", to: "stcp:CGK2", via: [[4470, 3725]]}
- {from: "stcp:CGK2", to: "stcp:CNSL2", via: [[4315, 3715], [4238, 3673]]}
- {from: "stcp:CNSL2", to: "stcp:AM2", via: [[4182, 3601], [4098, 3514], [4007, 3469]]}
- {from: "stcp:AM2", to: "stcp:PCUA2", via: [[4005, 3333], [3969, 3224], [3899, 3133]]}
- {from: "stcp:PCUA2", to: "stcp:CORI2", via: [[3748, 3008]]}
- {from: "stcp:CORI2", to: "stcp:CCOR", via: [[3541, 2802]]}
- {from: "stcp:CORM2", to: "stcp:BRO2", via: [[3305, 2468]]}
- {from: "stcp:BRO2", to: "stcp:SGM", via: [[3258, 2246]]}
- {from: "stcp:SGM", to: "stcp:FRN2", via: [[3229, 2155], [3206, 2101], [3133, 1969]]}
- {from: "stcp:FRN2", to: "stcp:CRPO2", via: [[3096, 1918], [2995, 1803]]}
- {from: "stcp:TRI2", to: "stcp:AFEI2", via: [[2883, 1212], [2872, 1094], [2834, 1000]]}
- {from: "stcp:AA2", to: "stcp:ACO2", via: [[2578, 172]]}
- {from: "stcp:STJ3", to: "stcp:BRRS2", via: [[2374, -309], [2322, -449]]}
- {from: "stcp:BRRS2", to: "stcp:CF2", via: [[2171, -772]]}
- {from: "stcp:CF2", to: "stcp:LW2", via: [[2128, -829], [1969, -956]]}
- {from: "stcp:LW2", to: "stcp:SVT4", via: [[1926, -988]]}
- {from: "stcp:SVT4", to: "stcp:PLIM2", via: [[1756, -1101]]}
- {from: "stcp:COMB2", to: "stcp:PSOC2", via: [[1097, -1492]]}
- {from: "stcp:MPL4", to: "stcp:DCAS2", via: [[838, -1796], [741, -1982], [878, -2028]]}
- {from: "stcp:FTNH2", to: "stcp:BLRB3", via: [[856, -2607], [734, -2607], [724, -2617], [738, -2701], [680, -2746]]}
- {from: "stcp:JLD2", to: "stcp:MEIL1", via: [[4021, 3581]]}
- {from: "stcp:MEIL1", to: "stcp:MRT1", via: [[4283, 4000]]}
- {from: "stcp:MRT1", to: "stcp:GAN1", via: [[4554, 4156]]}
- {from: "stcp:GAN1", to: "stcp:CML1", via: [[4690, 4375]]}
- {from: "stcp:MSHP3", to: "stcp:RGFT1", via: [[4708, 4768], [4742, 4810], [4719, 4858], [4734, 4924], [4760, 4966]]}
- {from: "stcp:RGFT1", to: "stcp:RLC1", via: [[4859, 5038], [4940, 5220]]}
- {from: "stcp:RLC1", to: "stcp:SLOP", via: [[5105, 5437], [5099, 5660], [5124, 5676]]}
- {from: "stcp:SLOP", to: "stcp:TVG4", via: [[5203, 5603]]}
- {from: "stcp:TVG4", to: "stcp:RLC2", via: [[5200, 5528], [5019, 5320]]}
- {from: "stcp:RLC2", to: "stcp:RGFT2", via: [[4964, 5259], [4859, 5038]]}
- {from: "stcp:RGFT2", to: "stcp:MSHP4", via: [[4760, 4966], [4734, 4924], [4719, 4858], [4693, 4815], [4708, 4768]]}
- {from: "stcp:CML2", to: "stcp:GAN2", via: [[4705, 4431], [4690, 4375]]}
- {from: "stcp:GAN2", to: "stcp:MRT2", via: [[4602, 4211], [4554, 4156]]}
- {from: "stcp:MRT2", to: "stcp:MEIL2", via: [[4283, 4000]]}
- {from: "stcp:MEIL2", to: "stcp:AM2", via: [[4015, 3566]]}
- {from: "stcp:SONH", to: "stcp:PINH2", via: [[6093, 4464], [6057, 4561]]}
- {from: "stcp:PINH2", to: "stcp:5OTR2", via: [[5984, 4763]]}
- {from: "stcp:CCOR", to: "stcp:CORM2", via: [[3384, 2607]]}
- {from: "stcp:CRPO2", to: "stcp:GIT2", via: [[2904, 1540]]}
- {from: "stcp:PSOC2", to: "stcp:FG1", via: [[913, -1686]]}
- {from: "stcp:FG1", to: "stcp:HSM", via: [[484, -1615]]}
- {from: "stcp:HSM", to: "stcp:PRSM2", via: [[424, -2024]]}
- {from: "stcp:GCRT2", to: "stcp:TRD5", via: [[415, -2751]]}
- {from: "stcp:AAL1", to: "stcp:GGF1", via: [[311, -3238], [239, -3230], [221, -3212], [168, -3195], [59, -3186]]}
- {from: "stcp:CMO", to: "stcp:CORD2", via: [[-242, -3316], [-197, -3559], [-175, -3580]]}
- {from: "stcp:CORD2", to: "stcp:PRFL1", via: [[-41, -3501], [-16, -3313], [4, -3307], [32, -3261], [50, -3196], [63, -3185]]}
- {from: "stcp:1AL2", to: "stcp:TRD2", via: [[398, -3051], [390, -2955], [457, -2847]]}
- {from: "stcp:TRD2", to: "stcp:GCRT3", via: [[447, -2815], [420, -2780], [415, -2751]]}
- {from: "stcp:HSM2", to: "stcp:FG2", via: [[429, -1802], [452, -1727]]}
- {from: "stcp:MPL11", to: "stcp:MPL2", via: [[862, -1838]]}
- {from: "stcp:5OTR1", to: "stcp:PINH1", via: [[5788, 4623], [5817, 4628], [5836, 4658], [5984, 4763], [6010, 4733]]}
- {from: "stcp:PINH1", to: "stcp:SONH1", via: [[6049, 4634], [6053, 4576], [5993, 4449], [6013, 4427], [6093, 4464]]}
- {from: "stcp:BS4", to: "stcp:BCM2", via: [[-1153, -2325], [-1155, -2289], [-1214, -2274], [-1205, -2227], [-1151, -2225], [-1115, -2207], [-1083, -2144], [-1089, -2066], [-1160, -2010]]}
- {from: "stcp:CVI4", to: "stcp:BRCV", via: [[-959, -1143], [-852, -1105], [-876, -950]]}
- {from: "stcp:BRCV", to: "stcp:MSTO1", via: [[-565, -834], [-542, -778]]}
- {from: "stcp:MSTO1", to: "stcp:1R9A1", via: [[-372, -643]]}
- {from: "stcp:1R9A1", to: "stcp:1ADA1", via: [[-218, -780], [-116, -704], [1, -684]]}
- {from: "stcp:1ADA1", to: "stcp:CI31", via: [[143, -576], [188, -575], [194, -526]]}
- {from: "stcp:BLG1", to: "stcp:AML2", via: [[130, 685]]}
- {from: "stcp:ENX1", to: "stcp:ARSM3", via: [[2391, 316], [2579, 473], [2624, 465], [2667, 437], [2781, 546]]}
- {from: "stcp:ARSM3", to: "stcp:AFEI1", via: [[2878, 733], [2828, 789], [2780, 898]]}
- {from: "stcp:AM1", to: "stcp:AM3", via: [[4005, 3333]]}
- {from: "stcp:AVLM2", to: "stcp:PML2", via: [[4787, 3094], [4955, 3067]]}
- {from: "stcp:PML2", to: "stcp:PVH2", via: [[4947, 3380]]}
- {from: "stcp:JDEU3", to: "stcp:CRZ1", via: [[4996, 3694], [5084, 3767], [5058, 3811], [5020, 3829]]}
- {from: "stcp:5OTR1", to: "stcp:RNF1", via: [[5822, 4641], [5802, 4663]]}
- {from: "stcp:MARG1", to: "stcp:CSE1", via: [[5635, 5132], [5649, 5154], [5702, 5161], [5934, 5267], [5862, 5389]]}
- {from: "stcp:CSE1", to: "stcp:BEL1", via: [[5757, 5332], [5704, 5328], [5617, 5343], [5529, 5380], [5524, 5400]]}
- {from: "stcp:BEL1", to: "stcp:BOVT1", via: [[5600, 5718], [5588, 5768], [5534, 5840]]}
- {from: "stcp:BOVT1", to: "stcp:VLR1", via: [[5772, 6064]]}
- {from: "stcp:VLR1", to: "stcp:MFOT1", via: [[5982, 6202]]}
- {from: "stcp:MFOT1", to: "stcp:PSR1", via: [[6359, 5855]]}
- {from: "stcp:PSR1", to: "stcp:RFND1", via: [[6436, 5984], [6444, 6119], [6607, 6276]]}
- {from: "stcp:RFND1", to: "stcp:AHRQ1", via: [[6732, 6329], [6680, 6402], [6624, 6428]]}
- {from: "stcp:AHRQ1", to: "stcp:FNT1", via: [[6548, 6554], [6565, 6584]]}
- {from: "stcp:ALFN2", to: "stcp:ALXH1", via: [[7443, 7161], [7488, 7155], [7510, 7206]]}
- {from: "stcp:ALXH1", to: "stcp:COD", via: [[7919, 7475]]}
- {from: "stcp:ALXH2", to: "stcp:ALFN3", via: [[7481, 7182]]}
- {from: "stcp:FNT2", to: "stcp:AHRQ2", via: [[6854, 6771]]}
- {from: "stcp:AHRQ2", to: "stcp:RFND2", via: [[6527, 6572], [6525, 6550], [6556, 6529], [6634, 6418], [6680, 6402]]}
- {from: "stcp:RFND2", to: "stcp:PSR2", via: [[6732, 6329], [6607, 6276], [6444, 6119], [6436, 5984]]}
- {from: "stcp:PSR2", to: "stcp:MFOT2", via: [[6359, 5855]]}
- {from: "stcp:MFOT2", to: "stcp:VLR2", via: [[5982, 6202], [5898, 6171], [5904, 6153]]}
- {from: "stcp:BOVT2", to: "stcp:BEL2", via: [[5534, 5840], [5588, 5768], [5600, 5718]]}
- {from: "stcp:BEL2", to: "stcp:CSE2", via: [[5524, 5400], [5541, 5369], [5719, 5327], [5757, 5332], [5797, 5373]]}
- {from: "stcp:CSE2", to: "stcp:MARG2", via: [[5833, 5223], [5700, 5166], [5646, 5161], [5628, 5132]]}
- {from: "stcp:RNF2", to: "stcp:5OTR2", via: [[5804, 4646], [5788, 4623]]}
- {from: "stcp:CRZ2", to: "stcp:JDEU4", via: [[5020, 3829], [5058, 3811], [5084, 3767], [5018, 3726], [4982, 3681]]}
- {from: "stcp:JDEU4", to: "stcp:PVH1", via: [[4948, 3411]]}
- {from: "stcp:PVH1", to: "stcp:PML1", via: [[4944, 3360], [4955, 3067]]}
- {from: "stcp:PML1", to: "stcp:AVLM1", via: [[4787, 3094]]}
- {from: "stcp:AVLM1", to: "stcp:AM4", via: [[4166, 3282]]}
- {from: "stcp:AM4", to: "stcp:PCUA2", via: [[4005, 3333], [3973, 3230], [3927, 3163]]}
- {from: "stcp:ARSM2", to: "stcp:ARS5", via: [[2655, 464], [2605, 493]]}
- {from: "stcp:ASP4", to: "stcp:HSJ11", via: [[1341, 645]]}
- {from: "stcp:AML3", to: "stcp:AZ", via: [[187, 713], [131, 703]]}
- {from: "stcp:CI32", to: "stcp:ADA2", via: [[189, -516], [188, -575]]}
- {from: "stcp:ADA2", to: "stcp:RPM2", via: [[-60, -577]]}
- {from: "stcp:RPM2", to: "stcp:MSTO2", via: [[-329, -602], [-430, -692]]}
- {from: "stcp:MSTO2", to: "stcp:BVLH2", via: [[-424, -743], [-394, -911], [-468, -963]]}
- {from: "stcp:BVLH2", to: "stcp:NAT1", via: [[-465, -1051], [-682, -1052]]}
- {from: "stcp:MRS2", to: "stcp:CMS5", via: [[-1389, -1790], [-1260, -1714]]}
- {from: "stcp:CMS5", to: "stcp:BCM5", via: [[-1209, -1789], [-1124, -1809]]}
- {from: "stcp:BCM5", to: "stcp:BS4", via: [[-1171, -2008], [-1229, -2026], [-1262, -2058], [-1282, -2149], [-1255, -2201], [-1205, -2227], [-1230, -2367], [-1164, -2433], [-1123, -2393]]}
- {from: "stcp:VLG5", to: "stcp:JLS2", via: [[10472, 2221], [10429, 2212]]}
- {from: "stcp:JLS2", to: "stcp:PRA2", via: [[10010, 2250], [10016, 2226], [10000, 2144], [9935, 2098]]}
- {from: "stcp:PRA2", to: "stcp:EMDN2", via: [[10163, 1917], [10186, 1879], [10219, 1873]]}
- {from: "stcp:FTMR2", to: "stcp:RBQ2", via: [[10484, 1664], [10570, 1558]]}
- {from: "stcp:RBQ2", to: "stcp:PRS4", via: [[10425, 1424], [10551, 1335]]}
- {from: "stcp:PRS4", to: "stcp:PDR2", via: [[10493, 1178], [10428, 1194], [10326, 1192]]}
- {from: "stcp:RTNM", to: "stcp:25AB2", via: [[9448, 1763]]}
- {from: "stcp:25AB2", to: "stcp:CFER2", via: [[9336, 1627], [9211, 1481], [9187, 1467], [9111, 1482], [9081, 1513]]}
- {from: "stcp:CFER2", to: "stcp:FTSR4", via: [[9005, 1606], [8932, 1632], [8882, 1632], [8802, 1598], [8781, 1600], [8732, 1565]]}
- {from: "stcp:FTSR4", to: "stcp:RCMB2", via: [[8690, 1557], [8670, 1557], [8573, 1578], [8416, 1698]]}
- {from: "stcp:RCMB2", to: "stcp:ASRR2", via: [[8250, 1833], [8192, 1897], [8177, 1937], [8136, 1939]]}
- {from: "stcp:FS2", to: "stcp:TAZ1", via: [[7811, 2212], [7747, 2264], [7610, 2453], [7458, 2606], [7388, 2724]]}
- {from: "stcp:TAZ1", to: "stcp:4CAM4", via: [[7311, 3037], [7273, 3099], [7202, 3166]]}
- {from: "stcp:COVN1", to: "stcp:9AG2", via: [[7061, 3779], [7032, 3898], [6967, 3878]]}
- {from: "stcp:9AG2", to: "stcp:MCST1", via: [[6706, 3808]]}
- {from: "stcp:MCST1", to: "stcp:CHAO2", via: [[6605, 3796], [6491, 3720]]}
- {from: "stcp:CHAO2", to: "stcp:FMGC2", via: [[6362, 3676], [6187, 3681], [6131, 3672], [6086, 3656]]}
- {from: "stcp:FMGC2", to: "stcp:QCH1", via: [[6106, 3562], [6102, 3544], [6080, 3537]]}
- {from: "stcp:QCH1", to: "stcp:SA3", via: [[5773, 3689]]}
- {from: "stcp:SA3", to: "stcp:RTEL1", via: [[5650, 3825], [5656, 3852], [5632, 3853], [5496, 4017], [5496, 4033], [5483, 4036]]}
- {from: "stcp:VASG1", to: "stcp:ERMI2", via: [[5275, 4464], [5246, 4565]]}
- {from: "stcp:ERMI2", to: "stcp:RIGR2", via: [[5173, 4686], [5208, 4715], [5219, 4755], [5195, 4799], [5168, 4817], [5018, 4859], [4872, 4815]]}
- {from: "stcp:RIGR2", to: "stcp:MSHP4", via: [[4719, 4839], [4697, 4828], [4708, 4768]]}
- {from: "stcp:AM2", to: "stcp:LVDR2", via: [[4005, 3333], [3930, 3386], [3882, 3459]]}
- {from: "stcp:LVDR2", to: "stcp:CRG2", via: [[3650, 3584], [3509, 3552], [3396, 3598]]}
- {from: "stcp:CRG2", to: "stcp:AST2", via: [[3155, 3742]]}
- {from: "stcp:AST2", to: "stcp:RMOS2", via: [[3062, 3626]]}
- {from: "stcp:RMOS2", to: "stcp:AS2", via: [[2834, 3413], [2664, 3326]]}
- {from: "stcp:AS2", to: "stcp:FMGO4", via: [[2633, 3218], [2584, 3181], [2393, 3146]]}
- {from: "stcp:FMGO4", to: "stcp:GGC1", via: [[2269, 3139]]}
- {from: "stcp:GGC1", to: "stcp:RGLE1", via: [[2011, 3203]]}
- {from: "stcp:RGLE1", to: "stcp:PRD1", via: [[1864, 3039], [1843, 2943], [1822, 2913], [1789, 2807], [1719, 2770]]}
- {from: "stcp:PRD1", to: "stcp:LNC2", via: [[1507, 2722], [1438, 2646], [1344, 2618], [1292, 2538]]}
- {from: "stcp:LNC2", to: "stcp:THB2", via: [[1266, 2426], [1245, 2423], [1235, 2405], [1246, 2359], [1223, 2170], [1179, 2110]]}
- {from: "stcp:THB2", to: "stcp:LARJ2", via: [[1040, 1968], [969, 1980], [920, 2035]]}
- {from: "stcp:MOD2", to: "stcp:OG", via: [[807, 1470], [842, 1321]]}
- {from: "stcp:OG", to: "stcp:DB2", via: [[935, 1125]]}
- {from: "stcp:DB2", to: "stcp:ASPL1", via: [[967, 999]]}
- {from: "stcp:ASPL1", to: "stcp:IPO4", via: [[844, 787]]}
- {from: "stcp:IPO4", to: "stcp:HSJ2", via: [[964, 753]]}
- {from: "stcp:HSJ2", to: "stcp:RCA", via: [[1486, 561], [1511, 600]]}
- {from: "stcp:LARJ1", to: "stcp:THB1", via: [[837, 2033], [920, 2035], [969, 1980], [1031, 1967], [1058, 1978]]}
- {from: "stcp:THB1", to: "stcp:LNC1", via: [[1223, 2170], [1235, 2324], [1271, 2393], [1266, 2426]]}
- {from: "stcp:LNC1", to: "stcp:PRD3", via: [[1288, 2526], [1336, 2612], [1438, 2646], [1520, 2733]]}
- {from: "stcp:PRD3", to: "stcp:RGLE2", via: [[1642, 2778], [1739, 2775], [1789, 2807], [1822, 2913], [1843, 2943], [1864, 3039], [1885, 3075]]}
- {from: "stcp:RGLE2", to: "stcp:GGC2", via: [[1988, 3192], [2011, 3203]]}
- {from: "stcp:GGC2", to: "stcp:FMGO3", via: [[2269, 3139]]}
- {from: "stcp:FMGO3", to: "stcp:AS1", via: [[2584, 3181], [2623, 3204]]}
- {from: "stcp:AS1", to: "stcp:RMOS1", via: [[2644, 3293], [2664, 3326], [2812, 3398]]}
- {from: "stcp:RMOS1", to: "stcp:AST1", via: [[2952, 3534], [3062, 3626]]}
- {from: "stcp:AST1", to: "stcp:CRG1", via: [[3138, 3735], [3163, 3742], [3262, 3694]]}
- {from: "stcp:CRG1", to: "stcp:LVDR1", via: [[3509, 3552], [3665, 3584]]}
- {from: "stcp:LVDR1", to: "stcp:JLD2", via: [[3801, 3528], [3882, 3459], [3930, 3386], [3997, 3333]]}
- {from: "stcp:MSHP3", to: "stcp:RIGR1", via: [[4708, 4768], [4720, 4790]]}
- {from: "stcp:RIGR1", to: "stcp:ERMI1", via: [[4856, 4808], [4988, 4857], [5069, 4853], [5195, 4799], [5218, 4760], [5215, 4727], [5173, 4686]]}
- {from: "stcp:ERMI1", to: "stcp:ERM2", via: [[5108, 4768], [5101, 4705], [5127, 4567]]}
- {from: "stcp:ERM2", to: "stcp:ERM4", via: [[5142, 4382], [5128, 4360], [5120, 4291]]}
- {from: "stcp:ERM4", to: "stcp:VASG2", via: [[5226, 4352], [5303, 4415]]}
- {from: "stcp:VASG2", to: "stcp:RTEL2", via: [[5438, 4167]]}
- {from: "stcp:RTEL2", to: "stcp:SA4", via: [[5483, 4036], [5482, 3969], [5564, 3936], [5632, 3853], [5630, 3832], [5650, 3825]]}
- {from: "stcp:SA4", to: "stcp:QCH2", via: [[5773, 3689]]}
- {from: "stcp:QCH2", to: "stcp:FMGC1", via: [[6093, 3522], [6106, 3562]]}
- {from: "stcp:FMGC1", to: "stcp:CHAO1", via: [[6086, 3656], [6131, 3672], [6202, 3682], [6362, 3676]]}
- {from: "stcp:CHAO1", to: "stcp:MCST2", via: [[6630, 3807]]}
- {from: "stcp:MCST2", to: "stcp:9AG1", via: [[6785, 3801]]}
- {from: "stcp:9AG1", to: "stcp:COVN2", via: [[6974, 3844]]}
- {from: "stcp:COVN2", to: "stcp:FND2", via: [[7048, 3568], [7125, 3591]]}
- {from: "stcp:FND2", to: "stcp:4CAM3", via: [[7171, 3450]]}
- {from: "stcp:4CAM3", to: "stcp:TAZ2", via: [[7213, 3191], [7202, 3166], [7273, 3099], [7326, 3000]]}
- {from: "stcp:TAZ2", to: "stcp:FS1", via: [[7434, 2636], [7610, 2453], [7712, 2304], [7778, 2236]]}
- {from: "stcp:FS1", to: "stcp:ASRR3", via: [[7984, 2081]]}
- {from: "stcp:ASRR3", to: "stcp:RCMB1", via: [[8131, 1931], [8147, 1900], [8193, 1885], [8465, 1658]]}
- {from: "stcp:FTSR1", to: "stcp:CFER1", via: [[8756, 1568], [8804, 1561], [8834, 1615], [8855, 1624], [8955, 1628], [9032, 1584], [9097, 1492], [9138, 1471]]}
- {from: "stcp:CFER1", to: "stcp:25AB1", via: [[9196, 1461]]}
- {from: "stcp:ILHA", to: "stcp:PRS3", via: [[10198, 1181], [10286, 1157], [10340, 1185], [10388, 1176], [10428, 1194], [10493, 1178]]}
- {from: "stcp:PRS3", to: "stcp:RBQ1", via: [[10551, 1335], [10425, 1424]]}
- {from: "stcp:RBQ1", to: "stcp:FTMR1", via: [[10570, 1558]]}
- {from: "stcp:EMDN1", to: "stcp:PRA1", via: [[10219, 1873], [10201, 1905], [10163, 1917]]}
- {from: "stcp:PRA1", to: "stcp:JLS1", via: [[9935, 2098], [10034, 2155], [10028, 2223], [10059, 2241]]}
- {from: "stcp:JLS1", to: "stcp:VLG5", via: [[10441, 2206], [10525, 2214], [10538, 2235], [10524, 2260], [10509, 2262]]}
- {from: "stcp:ARSM3", to: "stcp:ARSF3", via: [[2878, 733], [2828, 789], [2790, 890]]}
- {from: "stcp:ARSF3", to: "stcp:HUMB1", via: [[2512, 1009]]}
- {from: "stcp:HUMB1", to: "stcp:TNG1", via: [[2573, 1158], [2642, 1246], [2750, 1339]]}
- {from: "stcp:TNG1", to: "stcp:PIV1", via: [[2629, 1483], [2639, 1507], [2704, 1516]]}
- {from: "stcp:PIV1", to: "stcp:GLV1", via: [[2629, 1636], [2740, 1682], [2755, 1676], [2760, 1689]]}
- {from: "stcp:GLV1", to: "stcp:SGMC1", via: [[2855, 1728], [2858, 2000], [2854, 2036]]}
- {from: "stcp:SGMC1", to: "stcp:DDN1", via: [[2793, 2090], [2737, 2148], [2699, 2211], [2685, 2284]]}
- {from: "stcp:DDN1", to: "stcp:5OUT1", via: [[2573, 2361], [2537, 2334], [2490, 2468]]}
- {from: "stcp:5OUT1", to: "stcp:DCPF1", via: [[2661, 2492]]}
- {from: "stcp:DCPF1", to: "stcp:SRG1", via: [[2661, 2701], [2487, 2745], [2326, 2803], [2298, 2836]]}
- {from: "stcp:SRG1", to: "stcp:FMGO1", via: [[2333, 2931], [2365, 2960]]}
- {from: "stcp:FMGO1", to: "stcp:GGC1", via: [[2323, 3140], [2258, 3141]]}
- {from: "stcp:AGR1", to: "stcp:VESS1", via: [[1706, 4012], [1719, 4051], [1742, 4071], [1730, 4101], [1749, 4187]]}
- {from: "stcp:VESS1", to: "stcp:RARR1", via: [[1835, 4356], [1876, 4399], [1886, 4447], [1930, 4538], [1933, 4616]]}
- {from: "stcp:RARR1", to: "stcp:RCNH1", via: [[2010, 4870], [2045, 4928]]}
- {from: "stcp:RCNH1", to: "stcp:CSAD1", via: [[2165, 4877], [2199, 4676]]}
- {from: "stcp:CSAD1", to: "stcp:ANV1", via: [[2184, 4481], [2262, 4564]]}
- {from: "stcp:ANV1", to: "stcp:ZIND1", via: [[2521, 5229], [2543, 5266]]}
- {from: "stcp:ZIND1", to: "stcp:MPN1", via: [[2565, 5288], [2719, 5400], [2864, 5702], [2882, 5711], [2883, 5728]]}
- {from: "stcp:MPN1", to: "stcp:PRMV1", via: [[3134, 5822], [3231, 5888]]}
- {from: "stcp:PRMV1", to: "stcp:PNHL1", via: [[3354, 6041], [3402, 6065], [3484, 6032]]}
- {from: "stcp:ARDG3", to: "stcp:PHIP1", via: [[4131, 5505], [4261, 5670]]}
- {from: "stcp:PHIP1", to: "stcp:SAMP1", via: [[4443, 5724], [4467, 5771], [4516, 5820], [4562, 5848]]}
- {from: "stcp:SAMP1", to: "stcp:TSL1", via: [[4638, 5874], [4884, 5847], [4924, 5824], [4945, 5779]]}
- {from: "stcp:TSL1", to: "stcp:TVG1", via: [[5038, 5742], [5076, 5713], [5092, 5682]]}
- {from: "stcp:TVG1", to: "stcp:RLC2", via: [[5110, 5487], [5098, 5420], [5019, 5320]]}
- {from: "stcp:RGFT2", to: "stcp:RIGR1", via: [[4745, 4947], [4719, 4858], [4693, 4815], [4713, 4790]]}
- {from: "stcp:ERM4", to: "stcp:ERMI2", via: [[5226, 4352], [5303, 4415]]}
- {from: "stcp:RIGR2", to: "stcp:RGFT1", via: [[4725, 4838], [4719, 4858], [4734, 4924], [4760, 4966]]}
- {from: "stcp:RLC1", to: "stcp:TVG2", via: [[5098, 5420]]}
- {from: "stcp:TVG2", to: "stcp:TSL2", via: [[5098, 5698], [5038, 5742], [5004, 5745]]}
- {from: "stcp:TSL2", to: "stcp:SAMP2", via: [[4945, 5779], [4924, 5824], [4894, 5844]]}
- {from: "stcp:SAMP2", to: "stcp:PHIP2", via: [[4638, 5874], [4562, 5848], [4499, 5806], [4443, 5724], [4394, 5701]]}
- {from: "stcp:PHIP2", to: "stcp:ARDG4", via: [[4261, 5670], [4161, 5549], [4126, 5529], [4078, 5542]]}
- {from: "stcp:PNHL2", to: "stcp:PRMV2", via: [[3416, 6064], [3369, 6055]]}
- {from: "stcp:PRMV2", to: "stcp:MPN2", via: [[3249, 5905], [3154, 5836], [3086, 5795]]}
- {from: "stcp:MPN2", to: "stcp:ZIND2", via: [[2892, 5729], [2865, 5739], [2850, 5731], [2849, 5713], [2864, 5702], [2858, 5681], [2719, 5400]]}
- {from: "stcp:ZIND2", to: "stcp:ANV2", via: [[2521, 5229]]}
- {from: "stcp:ANV2", to: "stcp:CSAD4", via: [[2262, 4564], [2241, 4631], [2199, 4664]]}
- {from: "stcp:CSAD4", to: "stcp:RCNH2", via: [[2189, 4714], [2165, 4877], [2045, 4928]]}
- {from: "stcp:RCNH2", to: "stcp:RARR2", via: [[1980, 4715]]}
- {from: "stcp:RARR2", to: "stcp:VESS2", via: [[1929, 4601], [1930, 4538], [1886, 4447], [1876, 4399]]}
- {from: "stcp:VESS2", to: "stcp:AGR2", via: [[1812, 4273], [1749, 4187], [1706, 4012]]}
- {from: "stcp:PRD2", to: "stcp:RGLE2", via: [[1588, 2762], [1642, 2778], [1719, 2770], [1789, 2807], [1822, 2913], [1843, 2943], [1864, 3039], [1885, 3075]]}
- {from: "stcp:GGC2", to: "stcp:FMGO2", via: [[2269, 3139], [2323, 3140]]}
- {from: "stcp:FMGO2", to: "stcp:SRG2", via: [[2366, 2979], [2365, 2960]]}
- {from: "stcp:SRG2", to: "stcp:DCPF2", via: [[2298, 2836], [2316, 2808], [2487, 2745], [2661, 2701]]}
- {from: "stcp:DCPF2", to: "stcp:5OUT2", via: [[2667, 2607], [2662, 2525]]}
- {from: "stcp:5OUT2", to: "stcp:DDN2", via: [[2485, 2506], [2485, 2485], [2537, 2334], [2578, 2361]]}
- {from: "stcp:DDN2", to: "stcp:SGMC2", via: [[2685, 2284], [2699, 2211]]}
- {from: "stcp:SGMC2", to: "stcp:GLV2", via: [[2830, 2073], [2857, 2024], [2851, 1776]]}
- {from: "stcp:GLV2", to: "stcp:PIV2", via: [[2855, 1728], [2760, 1689], [2747, 1696], [2740, 1682], [2629, 1636]]}
- {from: "stcp:PIV2", to: "stcp:TNG2", via: [[2702, 1520], [2686, 1509], [2607, 1505]]}
- {from: "stcp:TNG2", to: "stcp:HUMB2", via: [[2734, 1350], [2720, 1341], [2726, 1322], [2643, 1248]]}
- {from: "stcp:HUMB2", to: "stcp:ARSF4", via: [[2512, 1009]]}
- {from: "stcp:ARSF4", to: "stcp:ARSM2", via: [[2780, 898]]}
- {from: "stcp:HSJ10", to: "stcp:HSJ1", via: [[1022, 751], [964, 753]]}
- {from: "stcp:CSAD1", to: "stcp:TESC1", via: [[2184, 4481]]}
- {from: "stcp:TESC1", to: "stcp:IGMI1", via: [[2038, 4252], [2155, 4196]]}
- {from: "stcp:IGMI1", to: "stcp:ARRG1", via: [[2344, 4229], [2359, 4248], [2357, 4283], [2371, 4316], [2408, 4347]]}
- {from: "stcp:ARRG1", to: "stcp:QULH1", via: [[2626, 4454], [2722, 4450], [2832, 4631], [2853, 4647]]}
- {from: "stcp:QULH1", to: "stcp:ARRV1", via: [[3103, 4652], [3184, 4690], [3257, 4704]]}
- {from: "stcp:ARRV1", to: "stcp:PISA1", via: [[3439, 4829], [3476, 5013], [3495, 5042]]}
- {from: "stcp:PISA1", to: "stcp:RCTL1", via: [[3646, 5141], [3744, 5292]]}
- {from: "stcp:ARDG1", to: "stcp:PHIP1", via: [[4063, 5528], [4088, 5532], [4138, 5509], [4268, 5675]]}
- {from: "stcp:PHIP2", to: "stcp:ARDG2", via: [[4261, 5670], [4161, 5549], [4123, 5528], [4073, 5546]]}
- {from: "stcp:ARDG2", to: "stcp:RCTL2", via: [[3846, 5364]]}
- {from: "stcp:RCTL2", to: "stcp:PISA2", via: [[3646, 5141]]}
- {from: "stcp:PISA2", to: "stcp:ARRV2", via: [[3495, 5042], [3474, 5009], [3429, 4800]]}
- {from: "stcp:ARRV2", to: "stcp:QULH2", via: [[3257, 4704], [3184, 4690], [3103, 4652]]}
- {from: "stcp:QULH2", to: "stcp:ARRG2", via: [[3016, 4650], [2874, 4653], [2841, 4640], [2722, 4450], [2646, 4459]]}
- {from: "stcp:ARRG2", to: "stcp:IGMI2", via: [[2558, 4411], [2536, 4413], [2536, 4402], [2408, 4347], [2371, 4316], [2357, 4283], [2359, 4248], [2344, 4229], [2275, 4200]]}
- {from: "stcp:IGMI2", to: "stcp:TESC2", via: [[2205, 4185], [2177, 4190], [2038, 4252]]}
- {from: "stcp:TESC2", to: "stcp:CSAD4", via: [[2159, 4458], [2262, 4564], [2243, 4629], [2199, 4664]]}
- {from: "stcp:GODS", to: "stcp:MTCR2", via: [[7051, -4448], [7033, -4280], [6987, -4237]]}
- {from: "stcp:MTCR2", to: "stcp:BVG2", via: [[6972, -4210], [6895, -3976]]}
- {from: "stcp:BVG2", to: "stcp:25A2", via: [[6889, -3759], [6898, -3715], [6920, -3692], [6911, -3667]]}
- {from: "stcp:ICPU2", to: "stcp:VINH2", via: [[6983, -3248], [7000, -3233], [6989, -3219]]}
- {from: "stcp:VL2", to: "stcp:CMR2", via: [[7150, -2192]]}
- {from: "stcp:CMR2", to: "stcp:STE5", via: [[7231, -1910]]}
- {from: "stcp:STE5", to: "stcp:STCZ2", via: [[7173, -1895], [6989, -1776]]}
- {from: "stcp:STCZ2", to: "stcp:STO2", via: [[6950, -1746], [6816, -1733]]}
- {from: "stcp:STO2", to: "stcp:VARZ2", via: [[6683, -1654]]}
- {from: "stcp:VARZ2", to: "stcp:CB2", via: [[6427, -1496], [6364, -1483]]}
- {from: "stcp:CB2", to: "stcp:CV2", via: [[6270, -1440], [6264, -1426], [6253, -1433]]}
- {from: "stcp:ASOT2", to: "stcp:INFS2", via: [[5681, -1169]]}
- {from: "stcp:OTH2", to: "stcp:STBX2", via: [[5173, -900]]}
- {from: "stcp:STBX2", to: "stcp:SCT2", via: [[4724, -944]]}
- {from: "stcp:SCT2", to: "stcp:MEIR", via: [[4564, -887], [4512, -942]]}
- {from: "stcp:ILH2", to: "stcp:CRT", via: [[3548, -1526]]}
- {from: "stcp:MCBL3", to: "stcp:SCAT3", via: [[597, -3140]]}
- {from: "stcp:BL4", to: "stcp:PRF1", via: [[1675, -2361], [1828, -2420], [1908, -2386]]}
- {from: "stcp:ESCL", to: "stcp:SR2", via: [[3697, -1368], [3661, -1349], [3691, -1247], [3709, -1232]]}
- {from: "stcp:SR2", to: "stcp:TPT1", via: [[3868, -1191], [4034, -1185]]}
- {from: "stcp:TPT1", to: "stcp:SCT1", via: [[4512, -942], [4564, -887]]}
- {from: "stcp:SCT1", to: "stcp:STBX1", via: [[4724, -944]]}
- {from: "stcp:STBX1", to: "stcp:OTH1", via: [[5173, -900]]}
- {from: "stcp:CB1", to: "stcp:VARZ1", via: [[6427, -1496]]}
- {from: "stcp:STO1", to: "stcp:STCZ1", via: [[6853, -1742], [6950, -1746]]}
- {from: "stcp:STE1", to: "stcp:CMR1", via: [[7173, -1895], [7216, -1959], [7172, -2116]]}
- {from: "stcp:VINH1", to: "stcp:ICPU1", via: [[6989, -3219], [6970, -3232], [6983, -3248]]}
- {from: "stcp:ICPU1", to: "stcp:25A1", via: [[6933, -3558]]}
- {from: "stcp:25A1", to: "stcp:CGG", via: [[6896, -3710], [6860, -3747], [6806, -3763]]}
- {from: "stcp:CGG", to: "stcp:GODC1", via: [[6656, -3663], [6601, -3657], [6610, -3699]]}
- {from: "stcp:GODC1", to: "stcp:BVG1", via: [[6705, -3743], [6826, -3867]]}
- {from: "stcp:BVG1", to: "stcp:MTCR1", via: [[6895, -3976], [6923, -4061], [6908, -4079], [6929, -4083], [6967, -4182], [6972, -4210]]}
- {from: "stcp:MTCR1", to: "stcp:GODS", via: [[6941, -4517], [6959, -4524]]}
- {from: "stcp:1AL6", to: "stcp:SCAT3", via: [[492, -3100]]}
- {from: "stcp:STE1", to: "stcp:ESTV1", via: [[7173, -1895], [7216, -1959], [7231, -1910], [7457, -1865], [7484, -1881]]}
- {from: "stcp:ESTV1", to: "stcp:BRR1", via: [[7565, -1993], [7686, -1964]]}
- {from: "stcp:BRR1", to: "stcp:ATSR1", via: [[7831, -2008], [7862, -2001], [8054, -1867], [8103, -1873]]}
- {from: "stcp:ATSR1", to: "stcp:BV1", via: [[8167, -1995], [8165, -2124], [8185, -2156]]}
- {from: "stcp:BV1", to: "stcp:C301", via: [[8332, -2262]]}
- {from: "stcp:C301", to: "stcp:BH1", via: [[8423, -2436], [8430, -2505]]}
- {from: "stcp:BH1", to: "stcp:COVH1", via: [[8551, -2607], [8652, -2689]]}
- {from: "stcp:COVH1", to: "stcp:RF1", via: [[8775, -2781], [8845, -2810], [8926, -2790]]}
- {from: "stcp:RF1", to: "stcp:SPC1", via: [[9078, -2794], [9193, -2759]]}
- {from: "stcp:SPC1", to: "stcp:PSL1", via: [[9280, -2770], [9340, -2831], [9398, -2843], [9456, -2808]]}
- {from: "stcp:PSL1", to: "stcp:SPC2", via: [[9622, -2787]]}
- {from: "stcp:SPC3", to: "stcp:PSL2", via: [[9622, -2787]]}
- {from: "stcp:PSL2", to: "stcp:SPC", via: [[9410, -2841], [9340, -2831]]}
- {from: "stcp:SPC", to: "stcp:RF2", via: [[9193, -2759], [9058, -2790]]}
- {from: "stcp:RF2", to: "stcp:COVH4", via: [[8845, -2810], [8805, -2797], [8772, -2763], [8734, -2771]]}
- {from: "stcp:COVH4", to: "stcp:BH2", via: [[8699, -2754], [8652, -2689], [8551, -2607], [8487, -2597]]}
- {from: "stcp:BH2", to: "stcp:C302", via: [[8430, -2505], [8427, -2447]]}
- {from: "stcp:C302", to: "stcp:BV2", via: [[8370, -2363], [8343, -2278]]}
- {from: "stcp:BV2", to: "stcp:ATSR2", via: [[8175, -2146], [8160, -2104], [8167, -1995]]}
- {from: "stcp:ATSR2", to: "stcp:BRR2", via: [[8103, -1873], [8054, -1867], [7847, -2007]]}
- {from: "stcp:BRR2", to: "stcp:ESTV2", via: [[7686, -1964], [7565, -1993], [7525, -1963]]}
- {from: "stcp:ESTV2", to: "stcp:STE5", via: [[7457, -1865], [7249, -1908], [7223, -1910]]}
- {from: "stcp:PRDJ1", to: "stcp:HSA1", via: [[531, -3292], [341, -3242], [239, -3230], [161, -3202], [-75, -3194], [-299, -3216], [-394, -3233], [-422, -3250], [-454, -3311]]}
- {from: "stcp:HSA1", to: "stcp:CORD2", via: [[-431, -3443], [-225, -3406], [-192, -3569], [-166, -3579]]}
- {from: "stcp:ESRT2", to: "stcp:SAM2", via: [[5487, -221], [5623, -323]]}
- {from: "stcp:SAM2", to: "stcp:SSB2", via: [[5724, -412], [5718, -428], [5646, -468]]}
- {from: "stcp:CHV2", to: "stcp:SCAL4", via: [[4771, -585]]}
- {from: "stcp:SCAL4", to: "stcp:DCS4", via: [[4595, -536], [4600, -522]]}
- {from: "stcp:DCS4", to: "stcp:CSRT4", via: [[4443, -464], [4463, -407], [4491, -381]]}
- {from: "stcp:CSRT4", to: "stcp:IGRT2", via: [[4487, -204], [4550, 76], [4576, 80]]}
- {from: "stcp:IGRT2", to: "stcp:IGRT1", via: [[4639, 26], [4653, -2], [4671, 3], [4669, 24], [4626, 64], [4619, 93], [4671, 140]]}
- {from: "stcp:LOUR3", to: "stcp:PERL1", via: [[4679, 473], [4775, 587], [4788, 684]]}
- {from: "stcp:RTE1", to: "stcp:RTE4", via: [[4913, 919], [4927, 928], [4903, 951], [4848, 967]]}
- {from: "stcp:RTE4", to: "stcp:BZ2", via: [[4698, 721]]}
- {from: "stcp:BZ2", to: "stcp:SST2", via: [[4532, 524]]}
- {from: "stcp:SST2", to: "stcp:CTN2", via: [[4191, 463]]}
- {from: "stcp:CTN2", to: "stcp:ENV2", via: [[3995, 515]]}
- {from: "stcp:ENV2", to: "stcp:RBD2", via: [[3913, 452], [3875, 445], [3854, 395], [3738, 299], [3714, 298], [3647, 338]]}
- {from: "stcp:HSJ11", to: "stcp:IPO2", via: [[973, 760]]}
- {from: "stcp:CSJ4", to: "stcp:ISEP4", via: [[782, 253], [709, 139], [611, 11], [577, -4], [584, -39]]}
- {from: "stcp:ISEP4", to: "stcp:ALVT2", via: [[546, -183], [511, -182], [477, -215]]}
- {from: "stcp:ALVT2", to: "stcp:UFP2", via: [[466, -221], [387, -340], [387, -471]]}
- {from: "stcp:UFP2", to: "stcp:IPRN2", via: [[768, -377]]}
- {from: "stcp:IPRN2", to: "stcp:LGCL2", via: [[809, -482], [792, -588], [700, -722]]}
- {from: "stcp:CPL", to: "stcp:VFM2", via: [[273, -1110], [288, -1167], [228, -1177]]}
- {from: "stcp:BCM5", to: "stcp:BS5", via: [[-1171, -2008], [-1229, -2026], [-1257, -2051], [-1274, -2082], [-1282, -2149], [-1255, -2201], [-1205, -2227], [-1230, -2367], [-1164, -2433], [-1123, -2393]]}
- {from: "stcp:BS5", to: "stcp:BCM2", via: [[-1162, -2285], [-1214, -2274], [-1205, -2227], [-1169, -2229], [-1115, -2207], [-1082, -2135], [-1089, -2066], [-1160, -2010]]}
- {from: "stcp:VFM3", to: "stcp:VFM1", via: [[233, -1177], [284, -1318], [337, -1385]]}
- {from: "stcp:CPL1", to: "stcp:LGCL1", via: [[354, -1028]]}
- {from: "stcp:LGCL1", to: "stcp:UFP1", via: [[594, -783], [553, -703]]}
- {from: "stcp:UFP1", to: "stcp:IPRN1", via: [[475, -448], [768, -377]]}
- {from: "stcp:ISEP3", to: "stcp:ESS1", via: [[580, -51], [597, -12], [709, 139], [733, 150]]}
- {from: "stcp:ESS1", to: "stcp:PUNV", via: [[914, -23], [927, -68]]}
- {from: "stcp:PUNV", to: "stcp:FEP2", via: [[1064, -19], [1092, -25], [1216, -131], [1239, -133]]}
- {from: "stcp:ESED1", to: "stcp:ASP3", via: [[1491, 576]]}
- {from: "stcp:RBD1", to: "stcp:ENV", via: [[3620, 328], [3660, 315], [3685, 292], [3695, 257], [3723, 249], [3763, 312], [3854, 395], [3904, 413], [3916, 448]]}
- {from: "stcp:ENV", to: "stcp:CTN1", via: [[3981, 509], [4014, 517]]}
- {from: "stcp:CTN1", to: "stcp:SST1", via: [[4121, 471], [4152, 445], [4191, 463]]}
- {from: "stcp:SST1", to: "stcp:BZ1", via: [[4532, 524]]}
- {from: "stcp:BZ1", to: "stcp:RTE3", via: [[4698, 721], [4761, 713], [4808, 789]]}
- {from: "stcp:RTE3", to: "stcp:RTE2", via: [[4806, 911], [4848, 967], [4903, 951], [4914, 936]]}
- {from: "stcp:RTE2", to: "stcp:PERL2", via: [[4819, 735]]}
- {from: "stcp:PERL2", to: "stcp:LOUR4", via: [[4769, 577], [4696, 504]]}
- {from: "stcp:LOUR4", to: "stcp:PCNS", via: [[4621, 419], [4635, 262]]}
- {from: "stcp:PCNS", to: "stcp:CSRT3", via: [[4593, 160], [4564, 117], [4451, 74], [4465, 50], [4513, 63], [4531, 41], [4464, -220], [4490, -247]]}
- {from: "stcp:CSRT3", to: "stcp:DCS3", via: [[4505, -317], [4501, -354], [4463, -407], [4443, -464]]}
- {from: "stcp:DCS3", to: "stcp:SCAL1", via: [[4600, -522], [4586, -549], [4591, -566], [4647, -622]]}
- {from: "stcp:SSB1", to: "stcp:SAM1", via: [[5690, -452], [5711, -458], [5737, -422]]}
- {from: "stcp:SAM1", to: "stcp:ESRT1", via: [[5487, -221]]}
- {from: "stcp:ESRT1", to: "stcp:RTES1", via: [[5528, -54]]}
- {from: "stcp:MEIR", to: "stcp:SR6", via: [[4063, -1172]]}
- {from: "stcp:SRGB1", to: "stcp:SR2", via: [[3702, -1230]]}
- {from: "stcp:DPA1", to: "stcp:MED1", via: [[4748, 1111], [4734, 1192], [4733, 1249], [4761, 1366]]}
- {from: "stcp:MED1", to: "stcp:CN1", via: [[4692, 1429], [4614, 1397]]}
- {from: "stcp:CN1", to: "stcp:PIT1", via: [[4377, 1391], [4328, 1446], [4281, 1470], [4203, 1466]]}
- {from: "stcp:PIT1", to: "stcp:FARM1", via: [[4134, 1480], [4041, 1501], [3914, 1466]]}
- {from: "stcp:FARM1", to: "stcp:STG1", via: [[3859, 1464], [3830, 1510], [3740, 1542]]}
- {from: "stcp:STG1", to: "stcp:JPR1", via: [[3849, 1690]]}
- {from: "stcp:JPR1", to: "stcp:CRRS1", via: [[3901, 1886], [3856, 1921]]}
- {from: "stcp:TVFO1", to: "stcp:TVBO2", via: [[3400, 1924], [3374, 1937], [3251, 1951]]}
- {from: "stcp:TVBO2", to: "stcp:FRN2", via: [[3229, 1961], [3153, 2006], [3133, 1969]]}
- {from: "stcp:FRN2", to: "stcp:GLV2", via: [[3083, 1900], [2998, 1806], [2856, 1878]]}
- {from: "stcp:TNG2", to: "stcp:CMPD2", via: [[2734, 1350], [2721, 1329], [2632, 1349]]}
- {from: "stcp:CMPD2", to: "stcp:PDCM2", via: [[2412, 1311], [2296, 1313]]}
- {from: "stcp:NATV", to: "stcp:JFPD2", via: [[2188, 942], [2155, 924], [2150, 883]]}
- {from: "stcp:JFPD2", to: "stcp:MMAI1", via: [[2073, 721], [2048, 712], [2052, 687], [2089, 676], [2178, 599]]}
- {from: "stcp:ARS7", to: "stcp:ENX1", via: [[2547, 473], [2379, 330], [2294, 304], [2158, 303]]}
- {from: "stcp:RCON", to: "stcp:ANT2", via: [[2367, -767], [2271, -1002]]}
- {from: "stcp:MPL7", to: "stcp:MPL9", via: [[894, -1684]]}
- {from: "stcp:MPL9", to: "stcp:RALG", via: [[836, -1809], [848, -1834]]}
- {from: "stcp:ARS5", to: "stcp:ENX3", via: [[2566, 489], [2396, 340], [2331, 311], [2251, 305]]}
- {from: "stcp:ENX3", to: "stcp:JFPD1", via: [[2169, 448], [2085, 693], [2081, 716]]}
- {from: "stcp:JFPD1", to: "stcp:LCMS1", via: [[2155, 877], [2194, 930], [2220, 944], [2297, 927], [2303, 964]]}
- {from: "stcp:LCMS1", to: "stcp:HUMB1", via: [[2366, 1028], [2418, 1040], [2512, 1009]]}
- {from: "stcp:GLV1", to: "stcp:FRN1", via: [[2855, 1728], [2856, 1878], [2998, 1806]]}
- {from: "stcp:FRN1", to: "stcp:TVBO1", via: [[3153, 2006]]}
- {from: "stcp:TVFO2", to: "stcp:CRRS2", via: [[3556, 1937]]}
- {from: "stcp:CRRS2", to: "stcp:JPR2", via: [[3856, 1921], [3906, 1881]]}
- {from: "stcp:JPR2", to: "stcp:AALM1", via: [[3870, 1744], [3829, 1654]]}
- {from: "stcp:AALM1", to: "stcp:STG3", via: [[3642, 1718], [3634, 1702], [3686, 1630]]}
- {from: "stcp:STG3", to: "stcp:FARM2", via: [[3721, 1550], [3827, 1512], [3859, 1464]]}
- {from: "stcp:FARM2", to: "stcp:PIT2", via: [[4044, 1501]]}
- {from: "stcp:PIT2", to: "stcp:CN2", via: [[4281, 1470], [4328, 1446], [4377, 1391]]}
- {from: "stcp:CN2", to: "stcp:MED2", via: [[4636, 1400], [4692, 1429], [4761, 1366]]}
- {from: "stcp:MED2", to: "stcp:DPA2", via: [[4733, 1249]]}
- {from: "stcp:DPA2", to: "stcp:RTE4", via: [[4789, 1009], [4806, 911]]}
- {from: "stcp:RALG", to: "stcp:AUS", via: [[1166, -1953]]}
- {from: "stcp:LIMA1", to: "stcp:COMB3", via: [[1368, -1287]]}
- {from: "stcp:TPT1", to: "stcp:TMEI1", via: [[4351, -1037]]}
- {from: "stcp:TMEI1", to: "stcp:AAS1", via: [[4444, -1160], [4575, -1195], [4642, -1153], [4657, -1104]]}
- {from: "stcp:AAS1", to: "stcp:VNEM1", via: [[4740, -1033], [4782, -1074], [4771, -1226], [4821, -1304]]}
- {from: "stcp:VNEM1", to: "stcp:MRDR1", via: [[4931, -1576]]}
- {from: "stcp:PCAR1", to: "stcp:PDEH1", via: [[5018, -1955], [5056, -1926]]}
- {from: "stcp:PDEH1", to: "stcp:TCRZ1", via: [[5250, -1846]]}
- {from: "stcp:TCRZ1", to: "stcp:PTLH", via: [[5695, -1741]]}
- {from: "stcp:PTLH", to: "stcp:OLB1", via: [[5776, -1760]]}
- {from: "stcp:OLB1", to: "stcp:ASOT3", via: [[5673, -1558], [5713, -1346]]}
- {from: "stcp:ASOT3", to: "stcp:DAC1", via: [[5683, -1188], [5691, -1174]]}
- {from: "stcp:CV1", to: "stcp:CB3", via: [[6261, -1443], [6271, -1437], [6255, -1381]]}
- {from: "stcp:CB3", to: "stcp:CABN2", via: [[6244, -1291], [6239, -1122]]}
- {from: "stcp:CABN2", to: "stcp:FNZ3", via: [[6150, -992], [6155, -976], [6143, -964], [6121, -973], [6044, -956], [6011, -911], [6006, -884]]}
- {from: "stcp:FNZ3", to: "stcp:VDN7", via: [[6148, -330], [6122, -316], [6110, -330]]}
- {from: "stcp:FNZ4", to: "stcp:CABN1", via: [[5987, -889], [5952, -930], [5954, -958], [5985, -981], [6035, -964], [6123, -982], [6136, -996], [6150, -992]]}
- {from: "stcp:CABN1", to: "stcp:CB4", via: [[6221, -1074], [6239, -1122]]}
- {from: "stcp:CB4", to: "stcp:CV2", via: [[6261, -1426], [6253, -1433]]}
- {from: "stcp:ASOT2", to: "stcp:OLB2", via: [[5681, -1169], [5713, -1338]]}
- {from: "stcp:OLB2", to: "stcp:TCRZ2", via: [[5672, -1569], [5638, -1624]]}
- {from: "stcp:TCRZ2", to: "stcp:PDEH2", via: [[5453, -1811]]}
- {from: "stcp:PDEH2", to: "stcp:PCAR2", via: [[5025, -1942], [5007, -1930]]}
- {from: "stcp:PCAR2", to: "stcp:MRDR2", via: [[4958, -1687]]}
- {from: "stcp:MRDR2", to: "stcp:VNEM2", via: [[4951, -1653], [4931, -1576], [4838, -1372]]}
- {from: "stcp:VNEM2", to: "stcp:AAS2", via: [[4771, -1226], [4784, -1083]]}
- {from: "stcp:AAS2", to: "stcp:SCT2", via: [[4740, -1033], [4862, -931], [4710, -944]]}
- {from: "stcp:IANT4", to: "stcp:DC5", via: [[2063, -1369], [2046, -1394]]}
- {from: "stcp:COMB4", to: "stcp:LIMA2", via: [[1372, -1274]]}
- {from: "stcp:LIMA2", to: "stcp:MPL7", via: [[1229, -1739]]}
- {from: "stcp:SO4", to: "stcp:DJM2", via: [[739, -6448], [759, -6433], [812, -6435], [834, -6415], [828, -6329]]}
- {from: "stcp:DJM2", to: "stcp:BIBG2", via: [[767, -6329], [747, -6309]]}
- {from: "stcp:JD2", to: "stcp:PDC", via: [[795, -5610], [775, -5610], [770, -5653]]}
- {from: "stcp:PDC", to: "stcp:LGAV2", via: [[614, -5678], [590, -5672], [580, -5653], [520, -5656]]}
- {from: "stcp:LGAV2", to: "stcp:HG3", via: [[370, -5603], [340, -5573]]}
- {from: "stcp:HG3", to: "stcp:GENT", via: [[569, -5198], [575, -4915]]}
- {from: "stcp:GENT", to: "stcp:CM3", via: [[507, -4758], [471, -4742]]}
- {from: "stcp:CM3", to: "stcp:GNR2", via: [[442, -4776], [363, -4719], [297, -4629]]}
- {from: "stcp:GNR2", to: "stcp:PLU2", via: [[290, -4583], [298, -4490]]}
- {from: "stcp:PLU2", to: "stcp:ELVG2", via: [[471, -4223], [489, -4219], [442, -4021]]}
- {from: "stcp:MON1", to: "stcp:IGRM1", via: [[-1121, -3592], [-1196, -3574], [-1283, -3523], [-1377, -3432], [-1367, -3408]]}
- {from: "stcp:HSA6", to: "stcp:CORD5", via: [[-225, -3406], [-197, -3559], [-175, -3580], [-40, -3501]]}
- {from: "stcp:CORD5", to: "stcp:CMO", via: [[-15, -3324], [-23, -3312], [-75, -3303], [-118, -3319]]}
- {from: "stcp:CMO", to: "stcp:HSA1", via: [[-242, -3316], [-262, -3216], [-385, -3237], [-448, -3286], [-454, -3311]]}
- {from: "stcp:HSA1", to: "stcp:PAL6", via: [[-431, -3443], [-600, -3475]]}
- {from: "stcp:IGRM2", to: "stcp:MON2", via: [[-1373, -3408], [-1386, -3424], [-1234, -3557], [-1117, -3593]]}
- {from: "stcp:ELVG1", to: "stcp:PLU3", via: [[442, -4021], [489, -4219]]}
- {from: "stcp:PLU3", to: "stcp:GNR3", via: [[298, -4490]]}
- {from: "stcp:GNR3", to: "stcp:CM5", via: [[380, -4735], [442, -4776]]}
- {from: "stcp:CM5", to: "stcp:GENT2", via: [[498, -4724], [603, -4734]]}
- {from: "stcp:DSRR1", to: "stcp:TRBG1", via: [[687, -5083], [572, -5113], [572, -5188], [559, -5234], [480, -5358]]}
- {from: "stcp:TRBG1", to: "stcp:LGAV3", via: [[313, -5344]]}
- {from: "stcp:LGAV3", to: "stcp:SRRS3", via: [[306, -5618], [239, -5868]]}
- {from: "stcp:SRRS3", to: "stcp:DP5", via: [[296, -6046]]}
- {from: "stcp:DP5", to: "stcp:PREP2", via: [[762, -5805]]}
- {from: "stcp:DJM1", to: "stcp:SO3", via: [[709, -6629]]}
- {from: "stcp:TRD4", to: "stcp:AL3", via: [[456, -2828], [410, -2796], [346, -2902], [345, -2965], [314, -3027], [309, -3251], [336, -3266]]}
- {from: "stcp:AL3", to: "stcp:MS2", via: [[320, -3369], [308, -3441], [231, -3449], [232, -3490], [285, -3593]]}
- {from: "stcp:MS2", to: "stcp:RBR1", via: [[71, -3810], [40, -3924], [38, -3993]]}
- {from: "stcp:GNR3", to: "stcp:GENT4", via: [[363, -4719]]}
- {from: "stcp:GENT4", to: "stcp:CHP1", via: [[509, -4821], [501, -4841], [353, -4890], [287, -4902]]}
- {from: "stcp:CHP1", to: "stcp:RMOT1", via: [[175, -4892], [47, -4933], [-224, -5081]]}
- {from: "stcp:RMOT1", to: "stcp:RECA1", via: [[-344, -5110], [-383, -5106], [-411, -5091], [-463, -5027], [-496, -5027], [-681, -5181], [-689, -5260], [-723, -5285], [-770, -5245], [-843, -5214], [-842, -5168]]}
- {from: "stcp:RECA1", to: "stcp:JFAL1", via: [[-887, -5112], [-824, -4990]]}
- {from: "stcp:JFAL1", to: "stcp:DAG1", via: [[-823, -4838], [-814, -4834]]}
- {from: "stcp:DAG1", to: "stcp:AGRO1", via: [[-870, -4562], [-861, -4546], [-919, -4539]]}
- {from: "stcp:AGRO1", to: "stcp:AEC1", via: [[-964, -4532]]}
- {from: "stcp:AEC1", to: "stcp:LGM1", via: [[-1116, -4533], [-1118, -4518], [-1135, -4516], [-1136, -4537], [-1180, -4569], [-1228, -4645]]}
- {from: "stcp:LGM1", to: "stcp:LGEQ1", via: [[-1317, -4718]]}
- {from: "stcp:TFL1", to: "stcp:MJP1", via: [[-1499, -5023], [-1335, -5042]]}
- {from: "stcp:PRMR1", to: "stcp:LV1", via: [[-1426, -5512], [-1421, -5636], [-1424, -5653], [-1453, -5669], [-1425, -5678]]}
- {from: "stcp:LV1", to: "stcp:COB4", via: [[-1375, -5776], [-1369, -5834]]}
- {from: "stcp:COB4", to: "stcp:AGOM1", via: [[-1382, -5891], [-1453, -5954], [-1533, -5963]]}
- {from: "stcp:AGOM1", to: "stcp:RMT1", via: [[-1591, -5947], [-1611, -6001], [-1628, -6148]]}
- {from: "stcp:RMT1", to: "stcp:QBV1", via: [[-1531, -6225], [-1546, -6258], [-1621, -6298], [-1668, -6371], [-1699, -6382]]}
- {from: "stcp:QBV1", to: "stcp:GDR1", via: [[-1613, -6573]]}
- {from: "stcp:GDR1", to: "stcp:PTD1", via: [[-1623, -6793], [-1551, -6797], [-1585, -6897]]}
- {from: "stcp:PTD1", to: "stcp:RDA1", via: [[-1688, -7088], [-1678, -7094], [-1581, -7095], [-1572, -7133]]}
- {from: "stcp:RDA1", to: "stcp:NVL1", via: [[-1575, -7214], [-1385, -7121], [-1322, -7063]]}
- {from: "stcp:PCTO1", to: "stcp:MNH1", via: [[-1191, -7362], [-1244, -7469], [-1270, -7488], [-1428, -7487], [-1452, -7481]]}
- {from: "stcp:MNH1", to: "stcp:GJ1", via: [[-1485, -7484]]}
- {from: "stcp:GJ1", to: "stcp:AGU1", via: [[-1671, -7501], [-1734, -7546]]}
- {from: "stcp:AGU1", to: "stcp:ISS1", via: [[-1827, -7658], [-1891, -7689]]}
- {from: "stcp:ISS1", to: "stcp:CAB1", via: [[-1999, -7719], [-2051, -7730], [-2087, -7758], [-2173, -7879]]}
- {from: "stcp:SAN1", to: "stcp:SNG1", via: [[-2064, -8147], [-2017, -8247], [-2022, -8326]]}
- {from: "stcp:SNG1", to: "stcp:CRST1", via: [[-1933, -8494], [-1897, -8595]]}
- {from: "stcp:CRST1", to: "stcp:ACNT1", via: [[-1745, -8737]]}
- {from: "stcp:ACNT1", to: "stcp:JP1", via: [[-1531, -8922], [-1630, -9069]]}
- {from: "stcp:JP1", to: "stcp:CPNH1", via: [[-1471, -9075], [-1379, -9033]]}
- {from: "stcp:E109", to: "stcp:VAL1", via: [[-1194, -9135], [-1188, -9117], [-1225, -8993], [-1208, -8949], [-1252, -8905]]}
- {from: "stcp:VAL1", to: "stcp:LEIR", via: [[-1164, -8712], [-1039, -8735], [-942, -8781], [-867, -8797]]}
- {from: "stcp:LEIR", to: "stcp:TPEN", via: [[-827, -8876], [-788, -9003]]}
- {from: "stcp:TPEN", to: "stcp:SEMR", via: [[-793, -9226], [-755, -9231]]}
- {from: "stcp:SEMR", to: "stcp:VALE", via: [[-640, -9188], [-549, -9169], [-479, -9131], [-466, -9114]]}
- {from: "stcp:VALE", to: "stcp:BNV2", via: [[-468, -9012], [-449, -8938]]}
- {from: "stcp:BNV2", to: "stcp:AMSE", via: [[-387, -8830]]}
- {from: "stcp:AMSE", to: "stcp:LEIR2", via: [[-734, -8746]]}
- {from: "stcp:LEIR2", to: "stcp:COEM", via: [[-867, -8797], [-942, -8781], [-1027, -8739]]}
- {from: "stcp:COEM", to: "stcp:VAL", via: [[-1392, -8678]]}
- {from: "stcp:VAL", to: "stcp:CPNH2", via: [[-1425, -8862]]}
- {from: "stcp:CPNH2", to: "stcp:JP2", via: [[-1379, -9033], [-1471, -9075], [-1630, -9069]]}
- {from: "stcp:JP2", to: "stcp:ACNT2", via: [[-1531, -8922], [-1649, -8835]]}
- {from: "stcp:ACNT2", to: "stcp:CRST2", via: [[-1671, -8814]]}
- {from: "stcp:CRST2", to: "stcp:SNG2", via: [[-1897, -8595], [-1933, -8494], [-1975, -8445]]}
- {from: "stcp:SNG2", to: "stcp:SAN2", via: [[-2022, -8326], [-2017, -8247]]}
- {from: "stcp:SAN2", to: "stcp:CAB2", via: [[-2133, -8014]]}
- {from: "stcp:CAB2", to: "stcp:ISS2", via: [[-2172, -7881], [-1914, -7879], [-1991, -7833], [-1999, -7719]]}
- {from: "stcp:ISS2", to: "stcp:AGU2", via: [[-1827, -7658]]}
- {from: "stcp:AGU2", to: "stcp:GJ2", via: [[-1734, -7546], [-1671, -7501]]}
- {from: "stcp:GJ2", to: "stcp:MNH2", via: [[-1485, -7484]]}
- {from: "stcp:MNH2", to: "stcp:PCTO2", via: [[-1452, -7481], [-1270, -7488], [-1244, -7469], [-1209, -7395], [-1175, -7373], [-1191, -7362]]}
- {from: "stcp:PCTO2", to: "stcp:NVL2", via: [[-1322, -7063]]}
- {from: "stcp:NVL2", to: "stcp:PDI2", via: [[-1356, -7098], [-1385, -7121]]}
- {from: "stcp:PDI2", to: "stcp:RDA2", via: [[-1575, -7214], [-1655, -7233], [-1732, -7247]]}
- {from: "stcp:RDA2", to: "stcp:PTD2", via: [[-1778, -7250], [-1763, -7120]]}
- {from: "stcp:PTD2", to: "stcp:GDR2", via: [[-1632, -6865]]}
- {from: "stcp:GDR2", to: "stcp:QBV2", via: [[-1613, -6573]]}
- {from: "stcp:QBV2", to: "stcp:RMT2", via: [[-1683, -6418], [-1652, -6336], [-1621, -6298]]}
- {from: "stcp:RMT2", to: "stcp:LGDM2", via: [[-1506, -6125]]}
- {from: "stcp:LGDM2", to: "stcp:COB3", via: [[-1453, -5954], [-1382, -5891]]}
- {from: "stcp:COB3", to: "stcp:LV2", via: [[-1374, -5780], [-1410, -5728]]}
- {from: "stcp:LV2", to: "stcp:PRMR2", via: [[-1425, -5678], [-1413, -5665]]}
- {from: "stcp:MJP2", to: "stcp:CDL2", via: [[-1310, -4870]]}
- {from: "stcp:CDL2", to: "stcp:LGM2", via: [[-1341, -4800], [-1331, -4734]]}
- {from: "stcp:LGM2", to: "stcp:AEC2", via: [[-1061, -4735], [-1121, -4538]]}
- {from: "stcp:AEC2", to: "stcp:AGRO2", via: [[-964, -4532], [-885, -4547], [-874, -4562], [-860, -4550]]}
- {from: "stcp:AGRO2", to: "stcp:VTC2", via: [[-743, -4461], [-704, -4385], [-710, -4329], [-743, -4300], [-748, -4266], [-719, -4258]]}
- {from: "stcp:VTC2", to: "stcp:FTN2", via: [[-605, -4304], [-568, -4301]]}
- {from: "stcp:FTN2", to: "stcp:CAVE4", via: [[-536, -4361], [-417, -4400]]}
- {from: "stcp:LGAJ3", to: "stcp:SRP", via: [[-258, -4464], [-285, -4625]]}
- {from: "stcp:SRP", to: "stcp:RMOT2", via: [[-245, -5021]]}
- {from: "stcp:RMOT2", to: "stcp:CHP2", via: [[-244, -5091], [-219, -5081], [-26, -4970], [78, -4928], [147, -4912], [184, -4920], [242, -4901]]}
- {from: "stcp:CHP2", to: "stcp:GENT5", via: [[517, -4844], [521, -4830]]}
- {from: "stcp:GENT5", to: "stcp:GNR2", via: [[362, -4718], [297, -4629]]}
- {from: "stcp:RBR2", to: "stcp:MS1", via: [[44, -3994], [39, -3985], [40, -3924], [71, -3810]]}
- {from: "stcp:SBNT3", to: "stcp:PRDJ2", via: [[343, -3548], [359, -3448], [454, -3369], [502, -3357]]}
- {from: "stcp:MCBL1", to: "stcp:TRD4", via: [[655, -2990], [432, -2923], [420, -2903]]}
- {from: "stcp:LVP", to: "stcp:JGD2", via: [[-4539, -5142]]}
- {from: "stcp:JGD2", to: "stcp:ELV2", via: [[-4275, -5061]]}
- {from: "stcp:ELV2", to: "stcp:ACB2", via: [[-4130, -5027]]}
- {from: "stcp:ACB2", to: "stcp:PIC2", via: [[-3936, -5006], [-3790, -5037]]}
- {from: "stcp:FTS2", to: "stcp:ALUM2", via: [[-3410, -4986], [-3270, -5006]]}
- {from: "stcp:ALUM2", to: "stcp:JMA", via: [[-3215, -5077], [-3190, -5150], [-3118, -5136]]}
- {from: "stcp:JMA", to: "stcp:BGJ2", via: [[-3062, -5143], [-3041, -5178], [-3016, -5184], [-2966, -5160]]}
- {from: "stcp:BGJ2", to: "stcp:SCC2", via: [[-2728, -5130]]}
- {from: "stcp:SCC2", to: "stcp:ESPH2", via: [[-2573, -5189]]}
- {from: "stcp:ESPH2", to: "stcp:QCMN2", via: [[-2188, -5445], [-2080, -5486]]}
- {from: "stcp:QCMN2", to: "stcp:RTV2", via: [[-2012, -5381]]}
- {from: "stcp:RTV2", to: "stcp:RFL2", via: [[-1813, -5242], [-1900, -5102]]}
- {from: "stcp:RFL2", to: "stcp:TFL2", via: [[-1768, -5007], [-1752, -4965], [-1729, -4957], [-1686, -4959], [-1683, -4982], [-1549, -5085]]}
- {from: "stcp:TFL2", to: "stcp:CDL2", via: [[-1499, -5023], [-1335, -5042], [-1310, -4870]]}
- {from: "stcp:LGM2", to: "stcp:AH", via: [[-1271, -4666], [-1319, -4640], [-1400, -4631]]}
- {from: "stcp:AH", to: "stcp:28J2", via: [[-1522, -4570]]}
- {from: "stcp:28J2", to: "stcp:CCB2", via: [[-1548, -4385]]}
- {from: "stcp:CCB2", to: "stcp:ARRB2", via: [[-1615, -4121], [-1630, -4120]]}
- {from: "stcp:ARRB2", to: "stcp:JA2", via: [[-1780, -4237], [-1874, -4247], [-1959, -4241]]}
- {from: "stcp:JA2", to: "stcp:CHAS2", via: [[-2158, -4186], [-2218, -4140], [-2256, -4049]]}
- {from: "stcp:CHAS2", to: "stcp:NOC", via: [[-2243, -3911], [-2213, -3885], [-2208, -3855], [-2268, -3672], [-2264, -3610], [-2217, -3556]]}
- {from: "stcp:NOC", to: "stcp:GONS2", via: [[-2045, -3519], [-1983, -3532], [-1898, -3643], [-1905, -3692], [-1951, -3719], [-1998, -3718], [-2025, -3693], [-2051, -3629], [-2162, -3029], [-2157, -2964], [-2140, -2931], [-2107, -2898], [-2042, -2875], [-1736, -2901], [-1537, -2874], [-1482, -2816], [-1440, -2602], [-1411, -2560]]}
- {from: "stcp:GONS2", to: "stcp:1BS3", via: [[-1237, -2386], [-1214, -2392], [-1161, -2443], [-1153, -2502]]}
- {from: "stcp:BCM5", to: "stcp:BS8", via: [[-1171, -2008], [-1214, -2018], [-1256, -2050], [-1274, -2082], [-1282, -2149], [-1255, -2201], [-1205, -2227], [-1227, -2373], [-1161, -2436]]}
- {from: "stcp:BS8", to: "stcp:PRG3", via: [[-1049, -2376], [-999, -2447], [-938, -2708]]}
- {from: "stcp:PRG3", to: "stcp:JM1", via: [[-1019, -2737]]}
- {from: "stcp:JM1", to: "stcp:GGT3", via: [[-1369, -2711], [-1451, -2699], [-1630, -2729]]}
- {from: "stcp:GGT3", to: "stcp:CHAS1", via: [[-1637, -2875], [-1732, -2882], [-2040, -3039], [-2207, -3081], [-2328, -3062], [-2424, -2997], [-2479, -2895], [-2468, -2831], [-2432, -2798], [-2381, -2786], [-2317, -2812], [-2229, -2900], [-2185, -2987], [-2063, -3683], [-2084, -3732], [-2144, -3757], [-2226, -3729]]}
- {from: "stcp:CHAS1", to: "stcp:NOC", via: [[-2262, -3628], [-2233, -3582], [-2190, -3555]]}
- {from: "stcp:NOC", to: "stcp:ARRB1", via: [[-2015, -3523], [-1967, -3545], [-1754, -3799], [-1679, -3961]]}
- {from: "stcp:ARRB1", to: "stcp:CCB1", via: [[-1635, -4067], [-1625, -4105], [-1632, -4152], [-1597, -4176]]}
- {from: "stcp:28J1", to: "stcp:EC", via: [[-1525, -4470], [-1496, -4459], [-1258, -4471]]}
- {from: "stcp:EC", to: "stcp:LGM1", via: [[-1136, -4537], [-1180, -4569], [-1228, -4645]]}
- {from: "stcp:TFL1", to: "stcp:RFL1", via: [[-1508, -5039], [-1549, -5085], [-1683, -4982], [-1686, -4959], [-1752, -4965], [-1768, -5007]]}
- {from: "stcp:RFL1", to: "stcp:RTV1", via: [[-1900, -5102], [-1813, -5242]]}
- {from: "stcp:QCMN1", to: "stcp:ESPH1", via: [[-2045, -5435], [-2080, -5486], [-2188, -5445]]}
- {from: "stcp:ESPH1", to: "stcp:SCC1", via: [[-2472, -5259]]}
- {from: "stcp:SCC1", to: "stcp:BGJ1", via: [[-2566, -5197], [-2572, -5169], [-2598, -5155], [-2612, -5153], [-2622, -5167], [-2728, -5130], [-2866, -5149]]}
- {from: "stcp:BGJ1", to: "stcp:CCL", via: [[-3016, -5184], [-3041, -5178], [-3064, -5136]]}
- {from: "stcp:CCL", to: "stcp:ALUM1", via: [[-3096, -5053], [-3103, -4979]]}
- {from: "stcp:ALUM1", to: "stcp:FTS1", via: [[-3172, -4942], [-3204, -4981], [-3270, -5006], [-3410, -4986]]}
- {from: "stcp:FTS1", to: "stcp:PIC1", via: [[-3550, -5012]]}
- {from: "stcp:PIC1", to: "stcp:ACB1", via: [[-3790, -5037], [-3936, -5006]]}
- {from: "stcp:ACB1", to: "stcp:ELV1", via: [[-4064, -5030], [-4130, -5027]]}
- {from: "stcp:ELV1", to: "stcp:JGD1", via: [[-4390, -5099]]}
- {from: "stcp:JGD1", to: "stcp:LVP", via: [[-4429, -5000], [-4565, -5046]]}
- {from: "stcp:JFVP2", to: "stcp:ALRD2", via: [[-327, -7613], [-302, -7622], [-247, -7522]]}
- {from: "stcp:ALRD2", to: "stcp:QTR4", via: [[-118, -7593], [-75, -7513], [-44, -7508], [-22, -7427]]}
- {from: "stcp:QTR4", to: "stcp:FCAS2", via: [[244, -7448]]}
- {from: "stcp:FCAS2", to: "stcp:LBM", via: [[438, -7505], [511, -7494]]}
- {from: "stcp:LBM", to: "stcp:ACDR2", via: [[563, -7768], [492, -7783], [469, -7595], [526, -7582]]}
- {from: "stcp:ACDR2", to: "stcp:BRC2", via: [[525, -7416], [507, -7375], [473, -7349], [513, -7264]]}
- {from: "stcp:BRIB2", to: "stcp:GAZ2", via: [[243, -7176], [214, -7107]]}
- {from: "stcp:GAZ2", to: "stcp:CDPD", via: [[413, -7021], [395, -6976], [402, -6938], [421, -6914]]}
- {from: "stcp:CDPD", to: "stcp:SO4", via: [[559, -6854], [676, -6848], [693, -6865], [711, -6864]]}
- {from: "stcp:LGAV2", to: "stcp:BRRS", via: [[370, -5603], [340, -5573], [312, -5574], [256, -5791]]}
- {from: "stcp:BRRS", to: "stcp:TCVC", via: [[187, -5775], [195, -5730], [76, -5711]]}
- {from: "stcp:TCVC", to: "stcp:ALPR1", via: [[-28, -5765], [-99, -5798], [-129, -5838]]}
- {from: "stcp:ALPR1", to: "stcp:VDV2", via: [[113, -5995], [119, -6007], [106, -6029]]}
- {from: "stcp:VDV2", to: "stcp:INFH2", via: [[-3, -6102]]}
- {from: "stcp:INFH2", to: "stcp:TELH2", via: [[-27, -6414], [-7, -6503], [-18, -6516]]}
- {from: "stcp:TELH2", to: "stcp:GSHP2", via: [[-539, -6636]]}
- {from: "stcp:GSHP2", to: "stcp:MAKR4", via: [[-633, -6416], [-660, -6401], [-892, -6342], [-977, -6337]]}
- {from: "stcp:MAKR4", to: "stcp:AKI2", via: [[-974, -6215], [-942, -6141], [-917, -6122]]}
- {from: "stcp:AKI2", to: "stcp:HRC2", via: [[-739, -6064]]}
- {from: "stcp:HRC2", to: "stcp:RFON2", via: [[-592, -5943], [-643, -5834]]}
- {from: "stcp:RFON2", to: "stcp:APRD3", via: [[-725, -5756], [-812, -5756], [-836, -5739], [-812, -5643]]}
- {from: "stcp:APRD3", to: "stcp:CMSM1", via: [[-834, -5579], [-822, -5571], [-861, -5516], [-915, -5498], [-954, -5445], [-984, -5399]]}
- {from: "stcp:CMSM1", to: "stcp:BVC2", via: [[-1008, -5343], [-1031, -5397], [-1166, -5527]]}
- {from: "stcp:BVC2", to: "stcp:LV4", via: [[-1270, -5617], [-1328, -5645]]}
- {from: "stcp:LV4", to: "stcp:PRMR2", via: [[-1418, -5656]]}
- {from: "stcp:GGT3", to: "stcp:CHAS3", via: [[-1637, -2875], [-1732, -2882], [-2040, -3039], [-2207, -3081], [-2328, -3062], [-2424, -2997], [-2479, -2895], [-2468, -2831], [-2432, -2798], [-2381, -2786], [-2317, -2812], [-2229, -2900], [-2170, -3047], [-2063, -3683], [-2084, -3732], [-2169, -3781], [-2184, -3835], [-2206, -3840], [-2239, -3819]]}
- {from: "stcp:CHAS3", to: "stcp:JA1", via: [[-2248, -3896], [-2261, -4061], [-2238, -4122], [-2189, -4200], [-2130, -4201]]}
- {from: "stcp:JA1", to: "stcp:ARRB3", via: [[-1874, -4254], [-1790, -4248]]}
- {from: "stcp:ARRB3", to: "stcp:CCB1", via: [[-1644, -4154], [-1597, -4176]]}
- {from: "stcp:LV1", to: "stcp:COB6", via: [[-1375, -5776], [-1369, -5834], [-1322, -5893]]}
- {from: "stcp:COB6", to: "stcp:RGR1", via: [[-1230, -5883]]}
- {from: "stcp:RGR1", to: "stcp:APRD1", via: [[-980, -5680]]}
- {from: "stcp:APRD1", to: "stcp:RFON1", via: [[-812, -5563], [-727, -5659], [-716, -5679], [-745, -5707], [-745, -5751]]}
- {from: "stcp:RFON1", to: "stcp:HRC1", via: [[-643, -5834], [-592, -5943]]}
- {from: "stcp:HRC1", to: "stcp:AKI1", via: [[-739, -6064]]}
- {from: "stcp:AKI1", to: "stcp:MAKR3", via: [[-942, -6141], [-974, -6215]]}
- {from: "stcp:MAKR3", to: "stcp:GSHP1", via: [[-977, -6348], [-916, -6350], [-873, -6375], [-838, -6362], [-731, -6392], [-709, -6421], [-674, -6409], [-645, -6417]]}
- {from: "stcp:GSHP1", to: "stcp:TELH1", via: [[-578, -6581], [-563, -6651]]}
- {from: "stcp:TELH1", to: "stcp:INFH1", via: [[4, -6528], [10, -6516], [-24, -6438]]}
- {from: "stcp:INFH1", to: "stcp:SRRS1", via: [[-8, -6210]]}
- {from: "stcp:SRRS1", to: "stcp:DP5", via: [[307, -6038]]}
- {from: "stcp:DJM1", to: "stcp:SO2", via: [[717, -6516], [693, -6775], [662, -6787]]}
- {from: "stcp:SO2", to: "stcp:ARR", via: [[604, -6698], [560, -6578]]}
- {from: "stcp:ARR", to: "stcp:FMPT", via: [[446, -6646], [487, -6745], [331, -6824]]}
- {from: "stcp:FMPT", to: "stcp:GAZ1", via: [[413, -7021]]}
- {from: "stcp:GAZ1", to: "stcp:BRIB1", via: [[214, -7107], [243, -7176]]}
- {from: "stcp:BRC1", to: "stcp:ACDR1", via: [[513, -7264], [473, -7349], [507, -7375], [525, -7416]]}
- {from: "stcp:ACDR1", to: "stcp:LBM1", via: [[526, -7582], [469, -7595], [492, -7783]]}
- {from: "stcp:LBM1", to: "stcp:FCAS1", via: [[563, -7768], [512, -7494], [414, -7502]]}
- {from: "stcp:FCAS1", to: "stcp:QTR3", via: [[244, -7448]]}
- {from: "stcp:QTR3", to: "stcp:ALRD1", via: [[-22, -7427], [-44, -7508], [-75, -7513], [-118, -7593]]}
- {from: "stcp:ALRD1", to: "stcp:JFVP1", via: [[-247, -7522], [-288, -7595]]}
- {from: "stcp:JFVP1", to: "stcp:VPRS1", via: [[-371, -7619], [-576, -7669]]}
- {from: "stcp:COB3", to: "stcp:COB6", via: [[-1369, -5834], [-1322, -5893]]}
- {from: "stcp:MRI1", to: "stcp:GA1", via: [[-648, -5450]]}
- {from: "stcp:GA1", to: "stcp:DV2", via: [[-254, -5746], [-242, -5730]]}
- {from: "stcp:DVE1", to: "stcp:DISP2", via: [[-415, -5304], [-222, -5222], [-156, -5243]]}
- {from: "stcp:TRBG2", to: "stcp:HGAI1", via: [[448, -5355], [462, -5384], [433, -5427]]}
- {from: "stcp:HGAI1", to: "stcp:CMG1", via: [[515, -5395], [635, -5373], [673, -5340], [762, -5323]]}
- {from: "stcp:JMRR2", to: "stcp:QSPL2", via: [[577, -4522]]}
- {from: "stcp:QSPL2", to: "stcp:ESPL2", via: [[886, -4344], [958, -4387], [1071, -4393], [1135, -4420]]}
- {from: "stcp:ESPL2", to: "stcp:DQL1", via: [[1164, -4281], [1083, -3765], [983, -3501]]}
- {from: "stcp:PRDJ", to: "stcp:TRD3", via: [[340, -3242], [400, -3041], [393, -2944]]}
- {from: "stcp:TRD3", to: "stcp:AL3", via: [[456, -2828], [407, -2797], [346, -2902], [345, -2965], [314, -3027], [309, -3251], [336, -3266]]}
- {from: "stcp:LPDZ", to: "stcp:BTLH5", via: [[533, -3762], [650, -3843], [716, -3855], [765, -3835], [789, -3809], [843, -3666]]}
- {from: "stcp:BTLH5", to: "stcp:ESPL1", via: [[1058, -3760], [1078, -3785], [1155, -4281], [1151, -4354]]}
- {from: "stcp:ESPL1", to: "stcp:QSPL1", via: [[1127, -4417], [1071, -4393], [958, -4387], [904, -4338]]}
- {from: "stcp:QSPL1", to: "stcp:JMRR1", via: [[555, -4528]]}
- {from: "stcp:TRBG1", to: "stcp:DISP1", via: [[346, -5347]]}
- {from: "stcp:DISP1", to: "stcp:DVE2", via: [[-42, -5303], [-193, -5226], [-222, -5222]]}
- {from: "stcp:APRD2", to: "stcp:CMSM1", via: [[-822, -5571], [-861, -5516], [-915, -5498], [-984, -5399]]}
- {from: "stcp:BVC2", to: "stcp:LV1", via: [[-1240, -5596], [-1307, -5636], [-1451, -5663], [-1448, -5677], [-1425, -5678]]}
- {from: "stcp:LGAV3", to: "stcp:BRRS", via: [[306, -5618], [256, -5791]]}
- {from: "stcp:VDV2", to: "stcp:SRRS1", via: [[-3, -6102], [-10, -6149], [13, -6186]]}
- {from: "stcp:SRRS1", to: "stcp:CSSR1", via: [[296, -6046]]}
- {from: "stcp:CSSR1", to: "stcp:LGET1", via: [[479, -6353], [536, -6507]]}
- {from: "stcp:LGET1", to: "stcp:SO1", via: [[548, -6545], [604, -6698]]}
- {from: "stcp:SO1", to: "stcp:CCC3", via: [[689, -6827], [693, -6865], [716, -6857], [717, -6829], [748, -6830]]}
- {from: "stcp:CCC3", to: "stcp:CRVL1", via: [[996, -6970]]}
- {from: "stcp:RTP3", to: "stcp:EBSR1", via: [[1333, -7274]]}
- {from: "stcp:EBSR1", to: "stcp:SRD1", via: [[1479, -7513]]}
- {from: "stcp:SRD1", to: "stcp:EMZ1", via: [[1664, -7612]]}
- {from: "stcp:EMZ1", to: "stcp:HSS1", via: [[1905, -7839]]}
- {from: "stcp:HSS2", to: "stcp:EMZ2", via: [[1757, -7682]]}
- {from: "stcp:SRD2", to: "stcp:EBSR2", via: [[1479, -7513], [1428, -7440]]}
- {from: "stcp:RTP2", to: "stcp:CRVL", via: [[1163, -7116]]}
- {from: "stcp:CCC2", to: "stcp:SO2", via: [[758, -6833], [689, -6827]]}
- {from: "stcp:SO2", to: "stcp:LGET2", via: [[604, -6698]]}
- {from: "stcp:CSSR2", to: "stcp:SRRS2", via: [[296, -6046]]}
- {from: "stcp:SRRS2", to: "stcp:LGAV1", via: [[254, -5934], [239, -5868]]}
- {from: "stcp:LGAV1", to: "stcp:HGAI1", via: [[306, -5618], [347, -5603], [340, -5573], [433, -5427]]}
- {from: "stcp:ISS1", to: "stcp:CAB3", via: [[-1999, -7719], [-2051, -7730], [-2087, -7758], [-2172, -7881]]}
- {from: "stcp:CAB3", to: "stcp:JSP", via: [[-2408, -7871]]}
- {from: "stcp:JSP", to: "stcp:MTE", via: [[-2463, -7873]]}
- {from: "stcp:MTE", to: "stcp:TLR", via: [[-2912, -7981]]}
- {from: "stcp:TLR", to: "stcp:TAN", via: [[-2907, -8173]]}
- {from: "stcp:TAN", to: "stcp:CVO", via: [[-2812, -8182], [-2783, -8201]]}
- {from: "stcp:CVO", to: "stcp:ALNV1", via: [[-2707, -8363], [-2732, -8510]]}
- {from: "stcp:ALNV1", to: "stcp:NZ1", via: [[-2944, -8452]]}
- {from: "stcp:NZ1", to: "stcp:RMAR1", via: [[-3044, -8474], [-3142, -8434]]}
- {from: "stcp:RMAR1", to: "stcp:PMS1", via: [[-3595, -8480]]}
- {from: "stcp:MVTO1", to: "stcp:CERR1", via: [[-3755, -8075], [-3840, -8049], [-3865, -7963]]}
- {from: "stcp:CERR1", to: "stcp:PRQC1", via: [[-3846, -7855], [-3648, -7819]]}
- {from: "stcp:PRQC1", to: "stcp:RCH1", via: [[-3463, -7794]]}
- {from: "stcp:RCH1", to: "stcp:ACH1", via: [[-3592, -7361]]}
- {from: "stcp:ACH1", to: "stcp:RZAM1", via: [[-2940, -7156], [-2927, -7117]]}
- {from: "stcp:RZAM1", to: "stcp:RRDL1", via: [[-2838, -7064], [-2823, -7026], [-2672, -6891], [-2585, -6841]]}
- {from: "stcp:RRDL1", to: "stcp:MDL1", via: [[-2513, -6948], [-2453, -7085]]}
- {from: "stcp:MDL1", to: "stcp:MDLP", via: [[-2412, -7193]]}
- {from: "stcp:MDLP", to: "stcp:MDL2", via: [[-2412, -7193]]}
- {from: "stcp:MDL2", to: "stcp:RRDL2", via: [[-2513, -6948], [-2559, -6905]]}
- {from: "stcp:RRDL2", to: "stcp:RZAM2", via: [[-2585, -6841], [-2672, -6891], [-2823, -7026], [-2838, -7064]]}
- {from: "stcp:RZAM2", to: "stcp:ACH2", via: [[-2927, -7117], [-2940, -7156], [-3129, -7218]]}
- {from: "stcp:ACH2", to: "stcp:RCH2", via: [[-3243, -7253]]}
- {from: "stcp:RCH2", to: "stcp:PRQC2", via: [[-3592, -7361]]}
- {from: "stcp:PRQC2", to: "stcp:CERR2", via: [[-3463, -7794], [-3846, -7855], [-3844, -7871]]}
- {from: "stcp:CERR2", to: "stcp:RPR", via: [[-3844, -7884], [-3865, -7943], [-3856, -8000], [-3803, -8177]]}
- {from: "stcp:RPR", to: "stcp:MVTO2", via: [[-3696, -8144]]}
- {from: "stcp:MVTO2", to: "stcp:PMS2", via: [[-3672, -8220]]}
- {from: "stcp:PMS2", to: "stcp:RMAR2", via: [[-3595, -8480]]}
- {from: "stcp:RMAR2", to: "stcp:NZ2", via: [[-3142, -8434], [-3063, -8472]]}
- {from: "stcp:NZ2", to: "stcp:ALNV2", via: [[-2944, -8452]]}
- {from: "stcp:ALNV2", to: "stcp:CVO2", via: [[-2732, -8510]]}
- {from: "stcp:CVO2", to: "stcp:MDLI2", via: [[-2707, -8363], [-2615, -8318]]}
- {from: "stcp:MDLI2", to: "stcp:SAN3", via: [[-2470, -8383], [-2470, -8300], [-2429, -8244]]}
- {from: "stcp:SAN3", to: "stcp:JSP2", via: [[-2382, -8102], [-2350, -8066]]}
- {from: "stcp:JSP2", to: "stcp:CAB4", via: [[-2341, -7971], [-2294, -7947], [-2237, -7877]]}
- {from: "stcp:CAB4", to: "stcp:ISS2", via: [[-1914, -7879], [-1991, -7833], [-1999, -7719]]}
- {from: "stcp:VDE", to: "stcp:UVDE2", via: [[2129, -9046], [2155, -9049], [2173, -9003]]}
- {from: "stcp:UVDE2", to: "stcp:MIM2", via: [[2291, -8828], [2287, -8793]]}
- {from: "stcp:MIM2", to: "stcp:SALM2", via: [[2182, -8706], [2152, -8663], [2114, -8548], [2115, -8503], [2162, -8452], [2168, -8425]]}
- {from: "stcp:SALM2", to: "stcp:MV2", via: [[2102, -8337], [2103, -8310], [2209, -8221], [2234, -8222], [2252, -8207], [2248, -8188], [2211, -8176], [2151, -8117]]}
- {from: "stcp:MV2", to: "stcp:HSS2", via: [[2058, -8014]]}
- {from: "stcp:SRRS2", to: "stcp:BRRS", via: [[240, -5897], [256, -5791]]}
- {from: "stcp:GSHP2", to: "stcp:MAKR6", via: [[-642, -6408], [-833, -6354], [-1048, -6332]]}
- {from: "stcp:MAKR6", to: "stcp:RSMT2", via: [[-1042, -6506], [-1016, -6593], [-1044, -6611]]}
- {from: "stcp:RSMT2", to: "stcp:TMTS2", via: [[-1192, -6547]]}
- {from: "stcp:TMTS2", to: "stcp:RMT3", via: [[-1353, -6388], [-1439, -6279]]}
- {from: "stcp:RMT3", to: "stcp:LGDM2", via: [[-1531, -6225], [-1503, -6116]]}
- {from: "stcp:GONS2", to: "stcp:BS9", via: [[-1246, -2389], [-1218, -2388], [-1164, -2433], [-1126, -2398]]}
- {from: "stcp:BS9", to: "stcp:GONS1", via: [[-1131, -2372], [-1153, -2325], [-1155, -2289], [-1214, -2274], [-1254, -2395], [-1341, -2494]]}
- {from: "stcp:GONS1", to: "stcp:GGT3", via: [[-1449, -2613], [-1465, -2689], [-1497, -2707], [-1630, -2729]]}
- {from: "stcp:RMT1", to: "stcp:TMTS1", via: [[-1439, -6279]]}
- {from: "stcp:TMTS1", to: "stcp:RSMT1", via: [[-1192, -6547]]}
- {from: "stcp:RSMT1", to: "stcp:MAKR5", via: [[-1044, -6611], [-1016, -6593], [-1042, -6506], [-1052, -6363], [-1049, -6343]]}
- {from: "stcp:MAKR5", to: "stcp:GSHP1", via: [[-916, -6350], [-873, -6375], [-838, -6362], [-731, -6392], [-709, -6421], [-656, -6411], [-636, -6426]]}
- {from: "stcp:SO1", to: "stcp:CCC1", via: [[689, -6827], [693, -6865], [716, -6857], [717, -6829], [748, -6830], [829, -6874]]}
- {from: "stcp:CCC1", to: "stcp:ROSA1", via: [[949, -7201]]}
- {from: "stcp:ROSA1", to: "stcp:RTP1", via: [[1057, -7314], [1157, -7337]]}
- {from: "stcp:RTP1", to: "stcp:EBSR1", via: [[1268, -7213], [1361, -7307]]}
- {from: "stcp:MV3", to: "stcp:SALM1", via: [[2206, -8177], [2209, -8217], [2113, -8296], [2100, -8324]]}
- {from: "stcp:SALM1", to: "stcp:MIM1", via: [[2168, -8425], [2162, -8452], [2126, -8483], [2111, -8535]]}
- {from: "stcp:MIM1", to: "stcp:UVDE1", via: [[2287, -8793], [2291, -8828], [2268, -8871]]}
- {from: "stcp:UVDE1", to: "stcp:VDES", via: [[2071, -8732], [1997, -8712]]}
- {from: "stcp:VDES", to: "stcp:VDE", via: [[1967, -8766], [2029, -8811], [1974, -8897]]}
- {from: "stcp:AREI2", to: "stcp:JD4", via: [[4960, -1997]]}
- {from: "stcp:JD4", to: "stcp:PNG4", via: [[4679, -2336]]}
- {from: "stcp:PNG4", to: "stcp:TVA2", via: [[4544, -2532], [4432, -2617]]}
- {from: "stcp:TVA2", to: "stcp:AZV", via: [[4310, -2747], [4166, -2679], [4146, -2757], [4073, -2831]]}
- {from: "stcp:AZV", to: "stcp:LGT2", via: [[3960, -2835]]}
- {from: "stcp:BNJ1", to: "stcp:ICAM2", via: [[3369, -2792], [3349, -2749], [3438, -2684], [3461, -2652], [3424, -2530]]}
- {from: "stcp:ICAM2", to: "stcp:MCAM2", via: [[3376, -2258]]}
- {from: "stcp:BFAL2", to: "stcp:CHOL2", via: [[3311, -2007], [3215, -1752]]}
- {from: "stcp:EDRG2", to: "stcp:AANT5", via: [[2771, -1659], [2741, -1597], [2704, -1563]]}
- {from: "stcp:AANT5", to: "stcp:EDRG1", via: [[2515, -1568], [2471, -1556], [2455, -1592], [2481, -1616], [2468, -1712], [2487, -1770], [2522, -1807]]}
- {from: "stcp:CRJ1", to: "stcp:PCRJ1", via: [[2875, -1966], [2944, -2057]]}
- {from: "stcp:PCRJ1", to: "stcp:JFC", via: [[2949, -2315], [3051, -2311]]}
- {from: "stcp:JFC", to: "stcp:FSTO1", via: [[3052, -1958]]}
- {from: "stcp:FSTO1", to: "stcp:BFAL1", via: [[3260, -1866]]}
- {from: "stcp:BFAL1", to: "stcp:MCAM3", via: [[3370, -2198]]}
- {from: "stcp:ICAM1", to: "stcp:QBNJ2", via: [[3428, -2486], [3424, -2530], [3460, -2633], [3453, -2669], [3402, -2714], [3376, -2701], [3343, -2720]]}
- {from: "stcp:QBNJ2", to: "stcp:TBNJ2", via: [[3125, -2678]]}
- {from: "stcp:TBNJ2", to: "stcp:PINC2", via: [[2887, -2714], [2837, -2741], [2783, -2821]]}
- {from: "stcp:PINC2", to: "stcp:CMP5", via: [[2732, -2844], [2723, -2941], [2624, -2968]]}
- {from: "stcp:CMP5", to: "stcp:NDA1", via: [[2502, -3372], [2554, -3394]]}
- {from: "stcp:AZV1", to: "stcp:TVA1", via: [[4220, -2828], [4262, -2802]]}
- {from: "stcp:PNG3", to: "stcp:JD1", via: [[4679, -2336]]}
- {from: "stcp:JD1", to: "stcp:AREI", via: [[4797, -2105]]}
- {from: "stcp:FRC", to: "stcp:FRCL2", via: [[-3382, -10777], [-3406, -10759]]}
- {from: "stcp:FRCL2", to: "stcp:ISG2", via: [[-3379, -10467]]}
- {from: "stcp:ACBL2", to: "stcp:VGM2", via: [[-3412, -10113]]}
- {from: "stcp:VGM2", to: "stcp:ISNT2", via: [[-3126, -10091], [-3109, -10104], [-3100, -10091], [-3224, -9987]]}
- {from: "stcp:PMEL2", to: "stcp:RCD2", via: [[-3256, -9131], [-3178, -9123], [-3148, -9224]]}
- {from: "stcp:BELA2", to: "stcp:BCH2", via: [[-2594, -9260], [-2464, -9288], [-2380, -9283]]}
- {from: "stcp:BCH2", to: "stcp:CDFT2", via: [[-2063, -9316], [-2047, -9268]]}
- {from: "stcp:CDFT2", to: "stcp:JP1", via: [[-1902, -9216], [-1834, -9135], [-1744, -9111], [-1657, -9067]]}
- {from: "stcp:VAL1", to: "stcp:VAL", via: [[-1164, -8712], [-1392, -8678]]}
- {from: "stcp:CPNH2", to: "stcp:JP3", via: [[-1379, -9033], [-1458, -9072], [-1568, -9078], [-1657, -9067]]}
- {from: "stcp:JP3", to: "stcp:CDFT1", via: [[-1744, -9111], [-1834, -9135], [-1902, -9216], [-1986, -9254]]}
- {from: "stcp:CDFT1", to: "stcp:BCH1", via: [[-2056, -9278], [-2063, -9316]]}
- {from: "stcp:BCH1", to: "stcp:BELA1", via: [[-2464, -9288], [-2594, -9260]]}
- {from: "stcp:BELA1", to: "stcp:RCD1", via: [[-3122, -9281]]}
- {from: "stcp:RCD1", to: "stcp:PMEL1", via: [[-3178, -9123], [-3256, -9131]]}
- {from: "stcp:PMEL1", to: "stcp:NTRT1", via: [[-3238, -9313]]}
- {from: "stcp:NTRT1", to: "stcp:ISNT1", via: [[-3217, -9502], [-3227, -9518], [-3215, -9524]]}
- {from: "stcp:ISNT1", to: "stcp:VGM1", via: [[-3224, -9987], [-3121, -10080], [-3126, -10091]]}
- {from: "stcp:VGM1", to: "stcp:ACBL1", via: [[-3412, -10113]]}
- {from: "stcp:ISG1", to: "stcp:FRCL1", via: [[-3383, -10390], [-3379, -10467]]}
- {from: "stcp:FRCL1", to: "stcp:FRC", via: [[-3406, -10759], [-3382, -10777]]}
