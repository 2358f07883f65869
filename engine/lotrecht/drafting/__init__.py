"""Case files for the user to complete: templates, and drafts of imported documents."""
