/* Window lift controller. window_step runs every 10 ms. */

enum { STOP = 0, UP = 1, DOWN = -1 };

#ifdef TARGET_FRONT
#define PINCH_FORCE_N 90
#else
#define PINCH_FORCE_N 100
#endif
#define SEAL_ZONE_MM 4
#define REVERSE_TRAVEL_MM 125
#define MAX_MOTOR_TEMPERATURE_C 110

static int reverse_to_mm;

void window_reset(void) { reverse_to_mm = 0; }

/* gap_mm is the opening between glass and frame. Returns the direction to drive the motor in. */
int window_step(int request, int gap_mm, int force_n, int temperature_c)
{
    if (gap_mm < reverse_to_mm) return DOWN;
    reverse_to_mm = 0;

    if (request == UP && gap_mm > SEAL_ZONE_MM && force_n > PINCH_FORCE_N) {
        reverse_to_mm = gap_mm + REVERSE_TRAVEL_MM;
        return DOWN;
    }
    if (temperature_c >= MAX_MOTOR_TEMPERATURE_C) return STOP;
    return request == UP && gap_mm == 0 ? STOP : request;
}
