"""Parameters and costs: what is settled before any word is seen."""
