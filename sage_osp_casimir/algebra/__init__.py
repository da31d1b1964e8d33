"""The quantum group as a Sage parent, with its elements and its tensor powers."""
