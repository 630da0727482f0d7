"""Four published systems as baselines, a folder for each. See docs/methods/README.md."""
