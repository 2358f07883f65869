"""The pieces that a view is made of, apart from any format: blocks, common words, symbols."""
