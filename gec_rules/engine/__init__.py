"""From rules to edits: proposing, choosing, and following up on a corrected draft."""
