"""One ordered map: in this process, on many, or on Dask; and its progress."""
