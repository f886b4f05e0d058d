import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('asp-menu');

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
