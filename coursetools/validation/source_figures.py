"""The figures that other people published for the data that we fit again.

Each is an estimate, or an estimate with its 95% interval, in the digits that were printed.
"""

# Funk and Abbott's analysis of Epuyén, at commit c2c6c24.
_EPUYEN = {
    "incubation_mean": "22.6 20.2 25.5",
    "incubation_p95": "36.2 31.3 44.5",
    "incubation_p99": "45.0 37.6 58.7",
    "timing_mean": "0.2 -0.2 0.5",
    "timing_sd": "0.6 0.5 0.8",
    "generation_interval_mean": "22.7 20.4 25.6",
    "serial_interval_mean": "22.7 20.4 25.6",
    "dispersion": "0.37 0.15 1.07",
}

PUBLISHED: dict[tuple[str, str], dict[str, str]] = {
    # The Disease X practical, by Charniga, Madewell and Cucunubá.
    ("disease_x", "lognormal"): {
        "meanlog": "1.530 1.307 1.752",
        "sdlog": "0.802 0.654 0.990",
        "mean": "6.35 5.05 8.42",
        "sd": "5.94 4.00 10.17",
        "p50": "4.61 3.69 5.77",
        "p95": "17.08 12.60 25.26",
        "p99": "29.33 20.12 48.47",
        "waic": "272.85",
    },
    ("disease_x", "gamma"): {
        "shape": "1.980 1.344 2.756",
        "rate": "0.325 0.207 0.470",
        "mean": "6.13 5.06 7.50",
        "sd": "4.36 3.43 5.83",
        "p50": "5.11 4.11 6.25",
        "p95": "14.60 11.87 18.70",
        "p99": "20.48 16.37 27.05",
        "waic": "276.10",
    },
    ("disease_x", "weibull"): {
        "shape": "1.374 1.098 1.679",
        "scale": "6.951 5.534 8.563",
        "mean": "6.34 5.17 7.85",
        "sd": "4.66 3.68 6.36",
        "p50": "5.30 4.12 6.64",
        "p95": "15.38 12.52 20.05",
        "p99": "21.05 16.67 29.06",
        "waic": "278.13",
    },
    ("disease_x", "serial_interval"): {
        "mean": "7.66 6.65 8.71",
        "sd": "4.39 3.60 5.48",
        "p50": "6.84 5.91 7.78",
        "p95": "15.88 13.74 18.94",
        "p99": "21.13 18.02 26.04",
    },
    # The two sets of notes on HFRS.
    ("hfrs", "lognormal"): {
        "meanlog": "3.0628 3.004 3.121",
        "sdlog": "0.1264 0.085 0.168",
        "aic": "90.88",
    },
    ("hfrs", "gamma"): {
        "shape": "64.0606 22.316 105.805",
        "rate": "2.9719 1.028 4.916",
        "aic": "90.56",
    },
    ("hfrs", "weibull"): {
        "shape": "8.9965 5.89 12.103",
        "scale": "22.7147 21.482 23.948",
        "aic": "90.67",
    },
    ("hfrs", "point_posterior"): {"mean": "21.60 20.25 23.16", "median": "21.39 20.02 22.86"},
    ("hfrs", "interval_posterior"): {
        "mean": "21.61 20.30 23.14",
        "sd": "2.85 2.04 4.39",
        "median": "21.42 20.07 22.87",
    },
    ("epuyen", "page_prior"): _EPUYEN,
    ("epuyen", "authors_prior"): _EPUYEN,
    # Park, Abbott and colleagues' epidist-paper repository, at commit 44cd157.
    ("ebola", "2014-07-16"): {"corrected_mean": "5.5"},
    ("ebola", "2014-09-14"): {"corrected_mean": "6.2"},
    ("ebola", "2014-11-13"): {"corrected_mean": "7.1"},
    ("ebola", "2015-01-12"): {"corrected_mean": "5.3"},
}
