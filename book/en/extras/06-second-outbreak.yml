quiz:
- question: Why does the first outbreak's plan fall short in the second?
  options:
  - text: The reproduction number is much higher.
    why: It is about the same. The faster growth comes from shorter generations.
  - text: The incubation period is much longer.
    why: The two are similar, and the rule gives 16 days of quarantine against 19.
  - text: Most transmission comes before symptoms.
    why: Isolation and tracing both wait for symptoms, and here transmission mostly does not.
    correct: true
- question: The mean age of the cases is 37. Whom should the measures protect first?
  options:
  - text: Young children and older adults.
    why: The ages fall in two groups, and the mean lies in the gap between them.
    correct: true
  - text: Adults in their thirties.
    why: No patient is of that age. Draw a variable before you average it.
  - text: The same groups as in the first outbreak.
    why: The means are alike, but the two age ranges do not even overlap.
- question: After you allow for the cut-off, the fitted cumulative curve lies to the right of the
    data's steps. What does that mean?
  options:
  - text: The family is wrong, and another should be tried.
    why: To judge the family, compare the data with what the fit expects to have been recorded.
  - text: All is well, as the data lack the slow cases.
    why: The curve describes everyone infected, and the steps of the raw delays only those already ill.
    correct: true
  - text: The cut-off should be removed.
    why: The curve would then follow the steps, and share their bias.
teaching:
  points:
  - Do not mention the cut-off. Groups that forget it get a mean incubation period of 5.6 days, and
    the check tells them why.
  - The incubation period and R are much as in the first outbreak. The serial interval and the route
    are what change the plan.
  - End with the two plans side by side, and have each group say which number would change its mind.
  misconceptions:
  - belief: If the plan is failing, lengthen the quarantine.
    response: The transmission that escapes comes before the quarantine starts. Days added at the
      end do not touch it.
  - belief: Isolation and tracing are useless here.
    response: They take R from about 1.4 to about 1 at best, which leaves much less for other measures
      to do.
  - belief: A household's quarantine is counted from its first case.
    response: It starts then, but the days count from the last exposure. Someone who nurses a patient for a week can be infected on the seventh day.
  discussion:
  - prompt: No patient is between 10 and 50 years old. Are those people not being infected?
    answer: The line list cannot say. In a real outbreak they might be mildly ill and unreported,
      and still transmit. Testing whole households would tell.
  - prompt: Would you close the nurseries?
    answer: Either answer can be defended. Ask how severe the illness is, where transmission happens,
      and who would look after the children; if it is their grandparents, closure may put them at
      greater risk.
slides:
- title: A second outbreak
  points:
  - A respiratory illness, observed until 30 June (simulated data)
  - The proposal is to isolate, trace in three days and quarantine for 19
  - Can you sign it off?
- title: Other people, faster growth
  points:
  - Young children and older adults; doubling in about 9 days
  figure: ages-and-curve
- title: Did you remember the cut-off?
  points:
  - Mean incubation period 5.6 days without it, and 7.2 with it
  figure: incubation-check
- title: The two delays have changed places
  points:
  - From about a third to all of transmission precedes symptoms; 10 of 16 pairs show it
  figure: two-outbreaks
- title: Why the same plan fails
  points:
  - A third of infectees are already ill on day 3
  - Contacts who shared only the air cannot be named
  - Add measures that do not wait for symptoms
