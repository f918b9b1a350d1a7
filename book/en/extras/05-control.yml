quiz:
- question: Two analysts start from the same two fitted distributions. One finds that 3% of transmission
    is pre-symptomatic, and the other a third. What is the likeliest reason?
  options:
  - text: One of them took too few posterior draws.
    why: Monte Carlo error moves the share by a point or two, and not by thirty.
  - text: They paired the delays differently.
    why: The two distributions do not say which incubation period goes with which serial interval.
      That takes an assumption, or direct evidence.
    correct: true
  - text: One of them must have miscalculated.
    why: Both figures can come from the same distributions, as the three pairings show.
- question: A quarantine misses 3% of cases. Of 1,000 contacts, 100 are infected. How many do you
    expect to fall ill after release?
  options:
  - text: About 30.
    why: That is 3% of all contacts, and most of them were never infected.
  - text: None, if the rule is obeyed.
    why: The 3% already assumes that everyone obeys it.
  - text: About 3.
    why: The share applies to the infected contacts.
    correct: true
- question: Assuming independence, a third of transmission is pre-symptomatic. What would best test
    that figure?
  options:
  - text: More pairs with the infectee's exposure dates.
    why: They show directly whether transmission came before the infector's onset.
    correct: true
  - text: Many more pairs with just the two dates of onset.
    why: They sharpen the serial interval, but do not say how it pairs with the incubation period.
  - text: More posterior draws.
    why: Every draw pairs the two delays at random, which reports such a share even where there is none.
- question: R is 1.5. What share of transmission must the measures prevent for the outbreak to shrink?
  options:
  - text: More than half.
    why: That would work, but less is enough. Half would leave R at 0.75.
  - text: More than a third.
    why: Two thirds of 1.5 is 1.
    correct: true
  - text: All of it.
    why: Chains die out once each case infects fewer than one other, on average.
- question: The delays allow a pre-symptomatic share from none to two fifths. Across that range, plan A leaves R at 0.9 to 1.1, and plan B at 0.5 to 0.7. What do you advise?
  options:
  - text: Plan A, since the share may well be zero.
    why: That bets on one end of the range, and even there the margin is thin.
  - text: Plan B, which works throughout.
    why: When one plan works across the range, you need not know the share to choose it.
    correct: true
  - text: Neither, until more pairs of onsets settle it.
    why: More onsets would not close the range, and the outbreak grows while you wait.
teaching:
  points:
  - Two separate distributions give only a range for the pre-symptomatic share. Have each group say its assumption aloud.
  - The committee chooses the limit. The analyst supplies the length by the rule, and the cautious length beside it.
  - Read the table of R by rows. Only a row that is below 1 in every column supports a recommendation.
  - Collect the plans before anyone opens the true values.
  misconceptions:
  - belief: The serial interval is longer, so there is no pre-symptomatic transmission.
    response: Show the three shapes, which have the same mean and SD, and then the windows that end before the infector's onset.
  - belief: The two curves overlap, so there must be pre-symptomatic transmission.
    response: They overlap in the simulated outbreak that has none, where random pairing still reports over a fifth.
  discussion:
  - prompt: Could 14 days of quarantine prevent more transmission than 19?
    answer: Yes, if many more people complete it or name their contacts. Nine in ten keeping a rule that catches 91% beats seven in ten keeping one that catches 96%, if the rest ignore it. Adherence has to be measured and supported.
  - prompt: Why do the estimates differ from the true values?
    answer: Chance, with 35 cases and 72 pairs. A real outbreak adds faulty recall, wrong links and an unknown family.
slides:
- title: Which delay is longer?
  points:
  - The gap between the means is the mean time from onset to transmission
  figure: two-delays
- title: The same delays, three different answers
  points:
  - Below the diagonal, transmission came before symptoms
  - Random pairing has people transmit before they are infected
  figure: three-pairings
- title: From none to two fifths before symptoms
  points:
  - We assume that incubation is independent of when transmission came
  figure: three-shapes
- title: Some pairs show the timing directly
  points:
  - 4 of the 16 usable windows come before the infector's onset
  figure: windows-against-onset
- title: What holds across the range
  points:
  - R is about 1.5, so over a third of transmission must be prevented
  - Isolation alone leaves 0.9 to 1.1; with tracing, 0.5 to 0.7
  - Quarantine for 19 days from the last exposure; the cautious length is 29
- title: Your plan
  points:
  - Two or three measures, each with its evidence and its sign of failure
  - Three audiences, each with a message and a messenger
  - What is still unknown, and when you will speak again
