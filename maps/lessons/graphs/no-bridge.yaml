# A scenario: the town of braess.yaml, with its bridge closed.
base: braess
close: [North Bank-South Bank]
