/**
 * Downloads the engine. It is compiled from the bytes, not streamed, so the host's MIME type does not matter.
 * @param {URL} url
 */
export async function fetchWasm(url) {
  const response = await fetch(url).catch(() => {
    throw new Error(`${url} could not be downloaded. Check the connection, and open the site through a web server`);
  });
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${url}`);
  return response.arrayBuffer();
}
