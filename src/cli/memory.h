/* On a virtual machine, touching fresh pages can cost a short run more than parsing does. */
#ifndef CLI_MEMORY_H
#define CLI_MEMORY_H

/* Has the allocator touch fewer of them. These are only hints, and failure changes nothing. */
void memory_tune(void);

#endif
