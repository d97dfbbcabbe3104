"""The People page: people, skills, equipment and grades."""
