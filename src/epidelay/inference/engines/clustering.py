"""What a case is worth when the cases of one cluster resemble each other.

Leaving out each cluster in turn shows how far an estimate really varies. The likelihood is then
raised to the power that makes it vary as much, which widens the intervals of every engine alike.
"""

from collections.abc import Callable

import numpy as np
from scipy.special import ndtri, stdtrit

from .peak import Peak

Values = Callable[[np.ndarray], np.ndarray]  # from points (n, 2) to values (n, any)


def effective_number(sizes: np.ndarray) -> float:
    """The number of equal clusters that would tell as much as these."""
    return float(1 / ((sizes / sizes.sum()) ** 2).sum())


def influences(pointwise: Values, quantities: Values, peak: Peak) -> np.ndarray:
    """How far one case of each row pulls each quantity, in standard errors: (quantities, rows)."""
    variances, directions = np.linalg.eigh(peak.covariance)
    steps = 1e-3 * (directions * np.sqrt(variances)).T
    with np.errstate(all="ignore"):
        scores, slopes = (
            (values(peak.point + steps) - values(peak.point - steps)) / 2e-3
            for values in (pointwise, quantities)
        )
        pulls = (slopes / np.linalg.norm(slopes, axis=0)).T @ scores
    return pulls[np.isfinite(pulls).all(axis=1)]  # a heavy tail may have no mean


def case_weight(pulls: np.ndarray, cluster: np.ndarray, count: np.ndarray) -> float:
    """The inverse of the largest design effect, from one Newton step for each cluster left out."""
    sizes, cases = np.bincount(cluster, count), count.sum()
    used, effective = sizes > 0, effective_number(sizes)
    effect = cases / effective  # with nothing to measure it by, a cluster counts as one case
    if len(pulls) and used.sum() > 1:
        totals = np.array([np.bincount(cluster, count * pull)[used] for pull in pulls])
        shifts = totals / (1 - sizes[used] / cases)
        effect = (used.sum() - 1) * shifts.var(axis=1).max()
    # The effect is itself an estimate, and from few clusters a poor one.
    effect *= (stdtrit(max(effective - 1, 1), 0.975) / ndtri(0.975)) ** 2
    return float(1 / np.clip(effect, 1, cases))
