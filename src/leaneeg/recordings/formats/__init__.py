"""One opener a file format. Each checks the header before MNE allocates for it."""
