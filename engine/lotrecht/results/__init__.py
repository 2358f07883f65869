"""The public result types. Views, renderers and shells read these, and nothing behind them."""
