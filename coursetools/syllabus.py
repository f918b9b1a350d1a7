"""What the chapters settle on, for the tools and benchmarks that follow them."""

FAMILIES = ("lognormal", "gamma", "weibull")
