"""What only the course needs: exercises, handouts and simulated outbreaks."""
