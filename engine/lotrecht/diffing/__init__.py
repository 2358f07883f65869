"""What a norm update changes: in the rules, in each case, and around one."""
