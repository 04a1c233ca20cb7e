import { artworkUrl } from '../shell/artwork.ts';

/** Gives a video a slow pan over a landscape, drawn here so that nothing is fetched. */
export async function loadFilm(video: HTMLVideoElement): Promise<void> {
  const picture = Object.assign(new Image(), { src: artworkUrl(20) });
  const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 360 });
  const context = canvas.getContext('2d');
  let step = 0;
  let frame = 0;

  function draw(): void {
    cancelAnimationFrame(frame);
    context?.drawImage(picture, -160 - 160 * Math.sin(step++ / 120), -130, 960, 640);
    if (!video.paused) frame = requestAnimationFrame(draw);
  }

  video.srcObject = canvas.captureStream();
  await picture.decode();
  video.addEventListener('play', draw);
  draw();
  video.poster = canvas.toDataURL('image/jpeg');
}
