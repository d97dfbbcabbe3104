"""What keeps work from being lost: claims on open files, recovery copies, and the log of faults."""
