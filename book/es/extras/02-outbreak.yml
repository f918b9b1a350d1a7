quiz:
  - question: "Los datos llegan hasta un martes, y la última barra de la curva semanal es la mitad de la anterior. ¿Qué informa?"
    options:
      - text: "Que el brote ya pasó su pico y los casos van en descenso"
        why: "La barra abarca dos o tres días. La mitad de los casos de una semana en ese tiempo es un ritmo mayor, no menor."
      - text: "Que la última semana está incompleta"
        why: "La barra baja no demuestra un descenso. A la semana le faltan días, y puede que los casos recientes aún no se hayan notificado."
        correct: true
      - text: "Nada: borra del listado los casos de esa semana"
        why: "Son casos reales. Consérvelos y señale que la semana no ha terminado."
  - question: "Dos oficinas cuentan los mismos casos por semana epidemiológica, una con semanas CDC y otra con semanas ISO. ¿Por qué difieren sus tablas?"
    options:
      - text: "Porque ubican los domingos en semanas distintas"
        why: "El domingo abre la semana CDC y cierra la ISO. Algunos años, además, la numeración de los demás días difiere en uno."
        correct: true
      - text: "Porque una cuenta por inicio de síntomas y la otra por notificación"
        why: "Esa es otra decisión. Los dos sistemas se pueden aplicar a cualquier fecha."
      - text: "Porque las semanas ISO siempre empiezan el 1 de enero"
        why: "Las semanas ISO empiezan en lunes, así que la semana 1 puede comenzar en diciembre."
  - question: "La red de contactos tiene 33 conglomerados separados. ¿Qué demuestra eso?"
    options:
      - text: "Que el patógeno se introdujo 33 veces"
        why: "Una sola introducción da la misma imagen si se pierden muchos nexos."
      - text: "Que las cadenas se extinguen tras unos pocos casos"
        why: "El brote está creciendo. Las cadenas rastreadas terminan donde termina el rastreo, o el calendario."
      - text: "Poco, porque cada nexo perdido parte una cadena"
        why: "Menos de la mitad de los casos tiene infector conocido, así que los conglomerados pueden ser trozos de un mismo árbol."
        correct: true
  - question: "El caso 25 contagió a tres personas, y la mayoría de los casos no tiene contagios rastreados. ¿Es superpropagación?"
    options:
      - text: "Sí: tres contagios son varias veces la media de este brote"
        why: "Entre 166 casos igual de contagiosos, uno o dos llegarían a tres por azar."
      - text: "No hay indicios: el azar basta para explicar esos conteos"
        why: "Los conteos se parecen a una distribución de Poisson, aunque al rastreo se le pudo escapar algún evento."
        correct: true
      - text: "No, y los datos prueban que no existe"
        why: "Con la mayoría de los nexos sin rastrear, no encontrarla no es una prueba."
teaching:
  points:
    - "Aclare desde el principio que el brote es simulado y que el listado es un extracto: 106 de sus 166 casos."
    - "Haga votar entre comienzo, mitad y final mostrando solo el panel ISO, y después descubra el panel CDC."
    - "Aquí los datos faltantes siguen un patrón: no hay ventanas de exposición después del 8 de noviembre. Deje que el grupo lo descubra y pregunte qué lo explicaría. Luego dé la respuesta: el ejercicio asignó fechas de exposición solo a los primeros casos, rápidos o lentos, así que tomamos las ventanas como completas."
    - "Termine con la fecha de corte escrita en el tablero. Crecimiento más fecha de corte significa truncamiento a la derecha."
  misconceptions:
    - belief: "Hay más casos en hombres, luego los hombres tienen más riesgo."
      response: "Un riesgo necesita denominador. Puede que el grupo expuesto sea mayoritariamente masculino, o que a los hombres se les hagan más pruebas."
    - belief: "Cada caso contagia en promedio a menos de una persona, así que el brote se está acabando."
      response: "En cualquier árbol finito, los nexos divididos entre los casos dan menos de uno, por rápido que haya crecido. Los nexos perdidos bajan aún más la cifra."
  discussion:
    - prompt: "¿Por qué puede faltar la exposición, y cuál de las razones le preocuparía más?"
      answer: "Desconocimiento, olvido, estigma, gravedad del paciente y un equipo desbordado. Las peores para nosotros son las ligadas al propio rezago, como el olvido de los contactos lejanos."
    - prompt: "¿Qué haría con un caso que nombra a dos posibles infectores?"
      answer: "Registrar a los dos, con las fechas de contacto. Analizar primero los pares inequívocos y luego cada alternativa. Elegir al que da el intervalo más creíble mete en el resultado lo que uno esperaba encontrar."
slides:
  - title: "¿Quiénes enferman?"
    points:
      - "Un brote simulado; extracto de 106 de sus 166 casos"
      - "Solo adultos; toda vía registrada es contacto piel con piel"
    figure: age-and-sex
  - title: "Lo que falta sigue un patrón"
    points:
      - "35 ventanas de exposición, ninguna con inicio posterior al 8 de noviembre"
    figure: missing-windows
  - title: "¿Comienzo, mitad o final?"
    figure: daily-curve
  - title: "Los mismos casos en dos calendarios"
    points:
      - "Indique el sistema y señale la semana incompleta"
    figure: weekly-curve
  - title: "Quién contagió a quién"
    points:
      - "72 pares en 33 conglomerados; estos son los tres mayores"
    figure: largest-clusters
  - title: "Sin señales de superpropagación"
    points:
      - "Los conteos son los que daría el azar"
    figure: offspring
  - title: "Dónde estamos"
    points:
      - "El brote sigue creciendo y se duplica cada dos semanas, aproximadamente"
      - "Los rezagos ingenuos tenderán a quedarse cortos"
      - "Fecha de corte: 30 de noviembre de 2023"
