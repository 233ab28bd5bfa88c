"""One reader for each kind of workbook. All give the same cells for the same sheet."""
