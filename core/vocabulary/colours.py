"""The colours of maps and charts."""

# ColorBrewer's YlGnBu (Cynthia Brewer, Pennsylvania State University): it darkens steadily, so it reads in grey too.
RAMP = ("#ffffcc", "#a1dab4", "#41b6c4", "#2c7fb8", "#253494")
NO_RESULT = "#c8c8c8"
# Okabe and Ito's set for colour-blind readers.
SERIES = ("#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#999999", "#f0e442")
