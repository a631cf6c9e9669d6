"""What teaches the weights of a learned dictionary set."""
