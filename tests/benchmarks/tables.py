"""The table of reference figures that benchmarks read, and the Markdown tables that they print."""

import csv


def reference_rows(path, prefix):
    """By case, such as "skills/a", for the cases that begin with `prefix`."""
    with path.open(encoding="utf-8", newline="") as file:
        return {line["case"]: line for line in csv.DictReader(file) if line["case"].startswith(prefix)}


def row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def heading(title, *columns):
    print(f"\n{title}\n")
    row(*columns)
    row(*["---"] * len(columns))
