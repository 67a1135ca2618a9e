// Every address is relative, so that a proxy may serve the page under a path.

const shell = (body: string): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Goldleaf</title>
<link rel="icon" href="assets/leaf.svg">
<link rel="stylesheet" href="assets/style.css">
</head>
<body>${body}</body>
</html>
`;

export const reviewPage = shell(`<div id="app"></div>
<noscript>The review page needs JavaScript.</noscript>
<script type="module" src="assets/main.js"></script>`);

export const signInPage = (mistake = ''): string =>
  shell(`<main><form class="card sign-in" method="post">
<h1 class="brand"><img src="assets/leaf.svg" alt="">Goldleaf</h1>
<label for="token">The token that this server was started with</label>
<input id="token" name="token" type="password" autocomplete="current-password" required autofocus>
<p class="bad" role="alert">${mistake}</p>
<button class="primary">Sign in</button>
</form></main>`);
