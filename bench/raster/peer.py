"""The pygame side of the raster benchmark. Each line of input is a JSON request, answered by one line of JSON.

{"setup": code}                 runs Python code, whose names the later requests can use
{"time": statement, "count": n} runs a statement n times, with i counting up, and answers the CPU seconds it took
"""
import json
import sys
import time

import pygame

pygame.display.init()
pygame.font.init()
names = {"pygame": pygame}

for line in sys.stdin:
    request = json.loads(line)
    if "setup" in request:
        exec(request["setup"], names)
        answer = f"{'pygame-ce' if hasattr(pygame, 'IS_CE') else 'pygame'} {pygame.version.ver}"
    else:
        exec(f"def repeat(count):\n for i in range(count): {request['time']}", names)
        start = time.process_time()
        names["repeat"](request["count"])
        # blitcast queues some calls until the next one that gives an answer.
        pygame.time.get_ticks()
        answer = time.process_time() - start
    print(json.dumps(answer), flush=True)
