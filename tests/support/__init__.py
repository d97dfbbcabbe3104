"""Builders, generators and outside judges that tests share."""
