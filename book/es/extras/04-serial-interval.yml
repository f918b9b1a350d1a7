quiz:
- question: En cinco pares bien documentados, el infectado enfermó antes que el infector. ¿Qué hace?
  options:
  - text: Los descarta como errores y ajusta una gamma al resto.
    why: Así alarga la estimación y oculta la evidencia de transmisión presintomática.
  - text: Intercambia infector e infectado, para que sean positivos.
    why: La dirección está documentada. Al invertirla, convierte intervalos cortos en otros más largos
      y falsos.
  - text: Los conserva y ajusta una familia que admita valores negativos.
    why: Son intervalos reales, y la familia normal los admite.
    correct: true
- question: Dos inicios de síntomas se registran el 1 y el 3 de octubre. ¿Cuánto duró el intervalo?
  options:
  - text: Entre 1 y 3 días.
    why: Cada inicio pudo ocurrir a cualquier hora de su día. Los valores cercanos a 2 son los más
      probables.
    correct: true
  - text: Exactamente 2 días.
    why: Solo si los dos empezaron a la misma hora.
  - text: Entre 2 y 3 días.
    why: Eso tiene en cuenta la ventana de la segunda fecha y olvida la de la primera.
- question: En un brote que crece, un ajuste sin fecha de corte converge y sigue de cerca el histograma.
    ¿Puede estar sesgada su media?
  options:
  - text: No, porque superó las dos comprobaciones.
    why: Las dos usan solamente los pares que se vieron.
  - text: Sí, probablemente se queda corta.
    why: Al propio histograma le faltan los intervalos largos que aún no terminan.
    correct: true
  - text: Sí, probablemente resulta demasiado larga.
    why: Los que faltan son los intervalos largos, así que el sesgo es hacia abajo.
- question: ¿Qué parte del intervalo serial marca el ritmo del rastreo de contactos?
  options:
  - text: La media.
    why: Para entonces ya enfermó más de la mitad de los infectados.
  - text: El extremo corto.
    why: Los rastreadores deben llegar antes de que enferme la mayor parte de la generación siguiente.
    correct: true
  - text: El percentil 95.
    why: Para entonces ya enfermaron casi todos. La cola larga indica hasta cuándo seguir vigilando.
- question: Tiene 120 pares, pero solo 15 infectores. ¿Qué sale mal si trata los pares como
    independientes?
  options:
  - text: La media resulta demasiado larga.
    why: Puede errar en cualquier sentido, según las fuentes que le hayan tocado.
  - text: El intervalo de credibilidad resulta demasiado estrecho.
    why: Los pares de una fuente comparten su inicio de síntomas, y por eso informan menos de lo que sugiere su número.
    correct: true
  - text: Nada, porque los infectados son personas distintas.
    why: Cada intervalo tiene dos extremos, y uno de ellos es compartido.
teaching:
  points:
  - El método es el del capítulo 3, con otro par de columnas. Deje que los participantes escriban
    el ajuste antes de mostrarlo.
  - Un ajuste puede converger, seguir el histograma y estar sesgado. Lea su advertencia en voz alta y,
    antes de mostrar la esquina vacía, pregunte al grupo qué revela el calendario.
  - Los pares que comparten la fuente son como una encuesta por conglomerados. Quien conozca el efecto
    de diseño lo reconocerá.
  - El reloj del rastreo corre desde el inicio de síntomas, así que la consulta y el laboratorio consumen
    casi todo el tiempo disponible.
  misconceptions:
  - belief: Si no hay intervalos negativos, no hay transmisión presintomática.
    response: 'Contagie a alguien dos días antes de sus síntomas y dele cinco de incubación: el intervalo
      es de tres días.'
  - belief: El ajuste corregido es mejor porque su LOOIC es más bajo.
    response: Cualquier fecha de corte lo baja, sea real o no. Lo que decide es el diseño del estudio;
      vea el ejercicio 4.3.
  discussion:
  - prompt: Suponga que el próximo mes mejora el aislamiento. ¿Qué le pasa al intervalo serial?
    answer: Se acorta, porque los contagios que se evitan son los tardíos. Depende de la conducta
      además del patógeno, y por eso hay que informar cuándo y dónde se midió.
  - prompt: ¿Qué pares encuentran con más facilidad los rastreadores, y cómo podría eso sesgar la
      estimación?
    answer: Los de un mismo hogar y cercanos en el tiempo. Los intervalos largos son más difíciles
      de enlazar, y dos personas contagiadas por una tercera pueden pasar por un par. Ambas cosas
      acortan la estimación, y ninguna fecha de corte las corrige.
slides:
- title: 72 pares, ninguno negativo
  points:
  - Datos simulados; de 1 a 23 días, con mediana de 6
  figure: naive-intervals
- title: Las curvas se ajustan
  points:
  - La gamma y la lognormal empatan en WAIC y LOO
  - ¿Confiaría en la media?
  figure: fits-over-histogram
- title: Los intervalos largos aún no terminan
  points:
  - Los infectores recientes solo pueden mostrar intervalos cortos
  figure: missing-corner
- title: Con la fecha de corte, más largo y más incierto
  points:
  - 'La media pasa de 7.6 a 8.9 días (ICr 95%: 7.6 a 10.8)'
  figure: with-the-cut-off
- title: Los pares que comparten la fuente valen menos
  points:
  - En 40 brotes simulados, los intervalos simples fallan 11 veces, y los agrupados, una
  figure: shared-sources
- title: Llegar a los contactos en tres días
  points:
  - Contados desde el inicio de síntomas, no desde el resultado
  figure: tracing-race
