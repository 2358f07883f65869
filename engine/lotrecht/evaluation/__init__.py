"""Works out a case: links names to rules, computes values, gives verdicts, and keeps the trail."""
