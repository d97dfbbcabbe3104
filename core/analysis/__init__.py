"""What a plan or a schedule implies."""
