"""The answers to "why?": what-ifs, other plans, bottlenecks and the proof."""
