"""A corpus that was analysed once, as a Parquet file that DuckDB writes and queries."""
