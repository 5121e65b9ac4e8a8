/** A hand that moves less than this meant to click. */
const SLACK_PX = 4;

interface Follower {
  move(event: PointerEvent): void;
  /** Not called for a mere click, nor after Escape. */
  drop(event: PointerEvent): void;
  /** Always called, and last. */
  end(): void;
}

/** Follows a pressed pointer across the whole window until it is let go. */
export function followPointer(down: PointerEvent, follower: Follower): void {
  let hasMoved = false;
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const end = (): void => {
    listening.abort();
    follower.end();
  };
  const move = (event: PointerEvent): void => {
    hasMoved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) >= SLACK_PX;
    if (hasMoved) follower.move(event);
  };
  const release = (event: PointerEvent): void => {
    if (hasMoved) {
      swallowClick();
      follower.drop(event);
    }
    end();
  };
  window.addEventListener('pointermove', move, options);
  window.addEventListener('pointerup', release, options);
  window.addEventListener('pointercancel', end, options);
  window.addEventListener('keydown', ({ key }) => key === 'Escape' && end(), options);
}

/** The browser ends a drag with a click, which would change the selection. */
function swallowClick(): void {
  const swallow = (event: Event): void => event.stopPropagation();
  window.addEventListener('click', swallow, true);
  setTimeout(() => window.removeEventListener('click', swallow, true));
}
