"""What each printed report says, as data."""
