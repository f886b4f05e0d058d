import { hydrate, mount } from 'svelte';
import App from './App.svelte';
import Site from './Site.svelte';

const target = document.getElementById('app') as HTMLElement;

if (target.hasChildNodes()) hydrate(Site, { target });
else mount(App, { target });
