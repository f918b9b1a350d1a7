from .fits import band as band
from .fits import cdf as cdf
from .fits import observed as observed
from .fits import trace as trace
from .network import contact_network as contact_network
from .outbreak import epidemic_curve as epidemic_curve
from .style import COLORS as COLORS
from .style import use_style as use_style
