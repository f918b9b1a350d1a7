quiz:
- question: In five well-documented pairs, the infectee fell ill before the infector. What do you
    do?
  options:
  - text: Drop them as errors, and fit a gamma to the rest.
    why: That lengthens the estimate and hides the evidence of pre-symptomatic transmission.
  - text: Swap infector and infectee, so that all are positive.
    why: The direction is documented. Swapping turns short intervals into longer, false ones.
  - text: Keep them, and fit a family that allows negative values.
    why: They are real intervals, and the normal family can take them.
    correct: true
- question: Two onsets are recorded on 1 and 3 October. How long was the interval?
  options:
  - text: Between 1 and 3 days.
    why: Each onset may lie anywhere in its day. Values near 2 are the most likely.
    correct: true
  - text: Exactly 2 days.
    why: Only if both began at the same time of day.
  - text: Between 2 and 3 days.
    why: That allows for the second date's window and forgets the first's.
- question: During a growing outbreak, a fit with no cut-off converges and follows the histogram closely.
    Can its mean still be biased?
  options:
  - text: No, it has passed both checks.
    why: Both checks use only the pairs that were seen.
  - text: Yes, it is probably too short.
    why: The histogram itself lacks the long intervals that have not ended yet.
    correct: true
  - text: Yes, it is probably too long.
    why: It is the long intervals that are missing, so the bias is downward.
- question: Which part of the serial interval sets the pace of contact tracing?
  options:
  - text: The mean.
    why: By then, more than half of the infectees are already ill.
  - text: The short end.
    why: Tracers must arrive before most of the next generation falls ill.
    correct: true
  - text: The 95th percentile.
    why: By then almost all are ill. The long tail says how long to keep watching.
- question: You have 120 pairs, but only 15 infectors. What goes wrong if you treat the pairs as
    independent?
  options:
  - text: The mean comes out too long.
    why: It errs in either direction, depending on which sources you happened to get.
  - text: The credible interval comes out too narrow.
    why: The pairs of one source share its onset, so they hold less information than their number suggests.
    correct: true
  - text: Nothing, since the infectees are different people.
    why: Each interval has two ends, and one of them is shared.
teaching:
  points:
  - The method is that of chapter 3, with another pair of columns. Let learners write the fit before
    showing it.
  - A fit can converge, follow the histogram and still be biased. Read its warning aloud, and ask the
    room what the calendar shows before revealing the empty corner.
  - Pairs that share a source are like a cluster survey. Those who know the design effect will
    recognise it.
  - The tracing clock starts at the patient's onset, so clinics and laboratories spend most of the
    time available.
  misconceptions:
  - belief: No negative intervals means no pre-symptomatic transmission.
    response: Infect someone two days before your onset, and give them five days of incubation. The
      interval is three days.
  - belief: The corrected fit is better because its LOOIC is lower.
    response: Any cut-off lowers it, real or not. The study's design decides; see exercise 4.3.
  discussion:
  - prompt: Suppose that isolation improves next month. What happens to the serial interval?
    answer: It shortens, because the late transmissions are the ones prevented. It depends on behaviour
      as well as on the pathogen, so report when and where it was measured.
  - prompt: Which pairs are tracers most likely to find, and how could that bias the estimate?
    answer: Those within a household and close in time. Long intervals are harder to link, and two
      people infected by a third can pass for a pair. Both shorten the estimate, and no cut-off corrects
      them.
slides:
- title: 72 pairs, none negative
  points:
  - Simulated data; from 1 to 23 days, with a median of 6
  figure: naive-intervals
- title: The curves fit
  points:
  - The gamma and the lognormal tie on WAIC and LOO
  - Would you trust the mean?
  figure: fits-over-histogram
- title: The long intervals have not ended yet
  points:
  - Recent infectors can show only short intervals
  figure: missing-corner
- title: With the cut-off, longer and less certain
  points:
  - The mean goes from 7.6 to 8.9 days (95% CrI 7.6 to 10.8)
  figure: with-the-cut-off
- title: Pairs that share a source count for less
  points:
  - In 40 simulated outbreaks, plain intervals miss 11 times, and grouped ones once
  figure: shared-sources
- title: Reach contacts within three days
  points:
  - Counted from onset, and not from the test result
  figure: tracing-race
