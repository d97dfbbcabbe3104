"""NSGA-II (Deb, Pratap, Agarwal and Meyarivan 2002) for two figures, on any encoding."""
