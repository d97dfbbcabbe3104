"""The Schedule page: Gantt chart, staffing and figures."""
