# Folded into lib/draw.
