"""The methods of the five papers, each built as its paper describes it."""
