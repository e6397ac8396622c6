"""What can be drawn, and how special values are favoured."""
