"""Lists of tasks and people in workbooks, text files and pasted cells."""
