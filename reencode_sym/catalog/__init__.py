"""SageMath's catalogues and functions: its names and arguments, over our classes."""
