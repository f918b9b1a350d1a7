quiz:
- question: The mean incubation period is 6.6 days, with a 95% credible interval of 5.0 to 9.3. What
    does the interval say?
  options:
  - text: 95% of patients fall ill between days 5.0 and 9.3.
    why: That would be a range of percentiles, and it is far wider, from about 1 to 22 days.
  - text: The mean is in that range, with probability 95%.
    why: It describes our uncertainty about the mean, given the data, and holds only as far as the model does.
    correct: true
  - text: A quarantine of 10 days would catch 95% of cases.
    why: Quarantine depends on the 95th percentile of the delay, which is 15 days or more.
- question: R-hat is 1.00, the effective sample sizes are in the thousands and nothing diverged. What
    have you shown?
  options:
  - text: The chosen family describes the data well.
    why: A poor model can be sampled perfectly. Draw the fit over the data, and compare families.
  - text: There are enough cases to trust the estimate.
    why: The effective sample size counts draws. The shortage of patients shows in the width of the
      intervals.
  - text: The draws seem to represent the posterior well.
    why: Diagnostics check the computation, and nothing else.
    correct: true
- question: Suppose that the lognormal's LOOIC is 0.8 below the gamma's, and the standard error of
    the difference is 2.0. What do you report?
  options:
  - text: That these data cannot choose between the two.
    why: The gap is well inside its own noise, so say what each family implies for quarantine.
    correct: true
  - text: That the incubation period is lognormal.
    why: Another 35 cases could easily reverse the order.
  - text: That the gamma is better, since its score is higher.
    why: A lower LOOIC is better, and this gap is too small to count either way.
- question: The line list runs to 30 November. Suppose that the team confirms that it asked about
    exposure only when onset came by 8 November. What is the cut-off for the incubation period?
  options:
  - text: 30 November.
    why: That tells the model that later onsets could have been seen and did not happen, which shortens
      the tail.
  - text: 8 November.
    why: It is the last day on which an onset could have entered this analysis.
    correct: true
  - text: None, since all these cases are already ill.
    why: 'That is exactly the selection: people exposed at the same time who fell ill later were left
      out.'
- question: With a limit of 5%, the rule gives 19 days and a cautious length of 29. What does the 29
    mean?
  options:
  - text: No infected contact can fall ill after day 29.
    why: The tail never quite ends. A few will, at any length.
  - text: By then, even the upper end of the interval for the share missed is within 5%.
    why: At 19 days the expected share is within the limit. At 29 we are also fairly sure that the true one is.
    correct: true
  - text: It is the longest incubation period in the data.
    why: That is 20 days. Both lengths come from the fitted distribution.
teaching:
  points:
  - The likelihood is a score for a candidate. Stay on the three-candidates figure until everyone
    can say why the narrow one loses.
  - MCMC computes the same posterior as the grid. Start the PyMC cell before explaining it, since
    it takes a while to compile.
  - Converged, best of three and fits the data are three separate claims, with a check for each.
  - The mean is fairly well known and the tail is not. Have the room choose a limit before showing
    the rule, which the rest of the course uses.
  - The warning about rising cases is answered here from how the exercise was made. With real records
    the answer is nearly always to give the cut-off, as chapters 4 and 6 do.
  misconceptions:
  - belief: The 95% interval of the mean holds 95% of patients.
    response: Count the cases outside 5 to 9 days in the first figure. Then do exercise 3.2.
  - belief: More draws will narrow the interval.
    response: They only steady its last digit. It takes more patients to narrow it.
  - belief: With a prior you can get any answer you like.
    response: With a strong one you can, which is why it is reported. Exercise 3.5 shows that ours
      moves the 95th percentile by half a day.
  discussion:
  - prompt: The longest incubation period seen is 20 days. Why not quarantine for 20 and skip the
      statistics?
    answer: The number is close to ours, but it rests on one patient, can only grow as cases arrive,
      and says nothing of the share missed. Even with no truncation, the next case has 1 chance in
      36 of beating it.
  - prompt: What data would do most to narrow the tail?
    answer: The exposure dates of more cases, collected from quick and slow alike. Only 35 of our 106
      have them. With more, the cautious length would come closer to the rule's.
slides:
- title: The quarantine rests on a few slow cases
  points:
  - 35 simulated cases, 25 with one day of exposure
  figure: exposure-windows
- title: The likelihood scores each candidate
  points:
  - Multiply the heights, or add their logarithms
  figure: three-candidates
- title: Prior times likelihood gives the posterior
  points:
  - With a weak prior, the data do the work
  figure: prior-likelihood-posterior
- title: MCMC draws from that same posterior
  points:
  - Each draw is one plausible distribution
  figure: draws-over-grid
- title: Check the chains before the results
  points:
  - R-hat up to 1.01, effective size 400 or more, no divergences
  figure: traces
- title: Three families fit equally well
  points:
  - They agree on the mean, and differ in the tail
  figure: cdf-bands
- title: 19 days, with a cautious length of 29
  points:
  - The fewest whole days from the last exposure that keep the expected share missed within 5%
  - At the cautious length, the whole interval is within it
  figure: quarantine-rule
