"""SageMath's catalogues ``codes`` and ``channels``: its names and arguments, over our classes."""
