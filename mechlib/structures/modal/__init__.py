"""What buckling and vibration share: a model's possible movements, mode shapes, trial shapes and symbolic answers."""
